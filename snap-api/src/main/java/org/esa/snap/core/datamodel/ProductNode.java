package org.esa.snap.core.datamodel;

public abstract class ProductNode {
  public native String getName();

  public native String getDescription();

  public native void setDescription(String description);

  public native Product getProduct();
}
