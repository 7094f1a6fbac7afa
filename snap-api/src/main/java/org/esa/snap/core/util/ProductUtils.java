package org.esa.snap.core.util;

import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.RasterDataNode;

public class ProductUtils {
  public static native void copyProductNodes(Product source, Product target);

  public static native void copyGeoCoding(RasterDataNode source, RasterDataNode target);

  public static native Band copyBand(
      String name, Product source, Product target, boolean copyImage);
}
