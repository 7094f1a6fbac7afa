package org.esa.snap.core.datamodel;

import com.bc.ceres.multilevel.MultiLevelImage;
import org.esa.snap.core.dataio.ProductReader;

public class Product extends ProductNode {
  public Product(String name, String type, int width, int height) {}

  public native String getProductType();

  public native ProductReader getProductReader();

  public native int getSceneRasterWidth();

  public native int getSceneRasterHeight();

  public native boolean isMultiSize();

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
}
