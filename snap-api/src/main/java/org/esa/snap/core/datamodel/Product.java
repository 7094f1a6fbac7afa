package org.esa.snap.core.datamodel;

import com.bc.ceres.multilevel.MultiLevelImage;
import java.awt.Dimension;
import java.io.File;
import org.esa.snap.core.dataio.ProductReader;
import org.esa.snap.core.dataio.ProductSubsetDef;
import org.esa.snap.core.dataio.ProductWriter;

public class Product extends ProductNode {
  public Product(String name, String type, int width, int height) {}

  public native String getProductType();

  public native ProductReader getProductReader();

  public native int getSceneRasterWidth();

  public native int getSceneRasterHeight();

  public native GeoCoding getSceneGeoCoding();

  public native MetadataElement getMetadataRoot();

  public native Band addBand(String name, int dataType);

  public native Band getBand(String name);

  public native Band[] getBands();

  public native String[] getBandNames();

  public native String getQuicklookBandName();

  public native void setQuicklookBandName(String name);

  public native MultiLevelImage getMaskImage(String expression, RasterDataNode raster);

  public native boolean isCompatibleBandArithmeticExpression(String expression);

  public native void setPreferredTileSize(int width, int height);

  public native void dispose();

  public native boolean removeBand(Band band);

  public native ProductNodeGroup<Mask> getMaskGroup();

  public native TiePointGrid[] getTiePointGrids();

  public native void addTiePointGrid(TiePointGrid grid);

  public native boolean transferGeoCodingTo(Product target, ProductSubsetDef subset);

  public native Dimension getPreferredTileSize();

  public native void setPreferredTileSize(Dimension size);

  public native File getFileLocation();

  public native void setProductWriter(ProductWriter writer);

  public native RasterDataNode getRasterDataNode(String name);

  public native int getBandIndex(String name);

  public native ProductNodeGroup<Band> getBandGroup();
}
