package org.esa.snap.core.datamodel;

public class Mask extends Band {
  public native ImageType getImageType();

  public abstract static class ImageType {
    public native Mask transferMask(Mask mask, Product product);
  }

  public static class BandMathsType extends ImageType {
    public static native String getExpression(Mask mask);
  }

  public static class RangeType extends ImageType {
    public static native String getExpression(Mask mask);
  }
}
