package org.esa.snap.core.dataio;

public class ProductSubsetDef {
  public native void setSubSampling(int stepX, int stepY);
}
