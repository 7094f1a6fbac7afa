package com.bc.ceres.binding;

public class PropertyDescriptor {
  public native boolean isDeprecated();
}
