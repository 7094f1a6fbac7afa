package org.esa.snap.core.datamodel;

public class VirtualBand extends Band {
  public native String getExpression();

  public native void setExpression(String expression);
}
