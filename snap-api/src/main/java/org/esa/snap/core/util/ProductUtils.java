package org.esa.snap.core.util;

import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.RasterDataNode;
import org.esa.snap.core.datamodel.VirtualBand;

public class ProductUtils {
  public static native void copyProductNodes(Product source, Product target);

  public static native void copyGeoCoding(RasterDataNode source, RasterDataNode target);

  public static native Band copyBand(
      String name, Product source, Product target, boolean copyImage);

  public static native void copyGeoCoding(RasterDataNode source, Product target);

  public static native void copyMetadata(Product source, Product target);

  public static native void copyTimeInformation(Product source, Product target);

  public static native void copyVectorData(Product source, Product target);

  public static native void copyRasterDataNodeProperties(
      RasterDataNode source, RasterDataNode target);

  public static native VirtualBand copyVirtualBand(Product target, VirtualBand source, String name);
}
