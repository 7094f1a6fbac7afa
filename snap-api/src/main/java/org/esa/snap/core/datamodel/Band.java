package org.esa.snap.core.datamodel;

public class Band extends RasterDataNode {
  public native boolean isFlagBand();

  public native boolean isIndexBand();
}
