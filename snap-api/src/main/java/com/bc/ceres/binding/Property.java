package com.bc.ceres.binding;

public class Property {
  public native PropertyDescriptor getDescriptor();

  public native String getName();
}
