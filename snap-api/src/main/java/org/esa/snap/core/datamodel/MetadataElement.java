package org.esa.snap.core.datamodel;

public class MetadataElement extends ProductNode {
  public MetadataElement(String name) {}

  public native void addElement(MetadataElement element);

  public native MetadataElement getElement(String name);

  public native MetadataElement[] getElements();

  public native String getAttributeString(String name, String defaultValue);

  public native void setAttributeString(String name, String value);

  public native void setAttributeDouble(String name, double value);

  public native MetadataElement createDeepClone();

  public native boolean containsAttribute(String name);

  public native MetadataAttribute getAttribute(String name);

  public native boolean removeAttribute(MetadataAttribute attribute);

  public native int getAttributeInt(String name, int defaultValue);

  public native double getAttributeDouble(String name);

  public native void setAttributeInt(String name, int value);
}
