package org.esa.snap.core.datamodel;

public class ProductNodeGroup<T extends ProductNode> extends ProductNode {
  public native T[] toArray(T[] array);

  public native boolean remove(T node);

  public native void add(int index, T node);

  public native void clearRemovedList();
}
