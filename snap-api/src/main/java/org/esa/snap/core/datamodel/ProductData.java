package org.esa.snap.core.datamodel;

public abstract class ProductData {
  public static final int TYPE_INT8 = 10;

  public static final int TYPE_INT32 = 12;

  public static final int TYPE_UINT32 = 22;

  public static final int TYPE_FLOAT32 = 30;
  public static final int TYPE_FLOAT64 = 31;

  public static native boolean isIntType(int type);

  public static native ProductData createInstance(float[] elems);
}
