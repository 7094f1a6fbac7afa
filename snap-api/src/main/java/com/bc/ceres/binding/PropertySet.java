package com.bc.ceres.binding;

public interface PropertySet {
  Property[] getProperties();

  void removeProperty(Property property);
}
