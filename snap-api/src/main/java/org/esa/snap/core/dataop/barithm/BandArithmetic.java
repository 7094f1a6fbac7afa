package org.esa.snap.core.dataop.barithm;

import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.RasterDataNode;
import org.esa.snap.core.jexp.ParseException;

public class BandArithmetic {
  public static native RasterDataNode[] getRefRasters(String expression, Product... products)
      throws ParseException;
}
