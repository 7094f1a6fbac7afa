package org.esa.snap.core.datamodel;

import com.bc.ceres.multilevel.MultiLevelImage;
import java.awt.image.RenderedImage;

public abstract class RasterDataNode extends ProductNode {
  public native int getRasterWidth();

  public native int getRasterHeight();

  public native int getDataType();

  public native String getUnit();

  public native void setUnit(String unit);

  public native boolean isScalingApplied();

  public final native double scale(double value);

  public native boolean isNoDataValueUsed();

  public native void setNoDataValueUsed(boolean used);

  public native double getNoDataValue();

  public native void setNoDataValue(double value);

  public native double getGeophysicalNoDataValue();

  public native String getValidPixelExpression();

  public native void setValidPixelExpression(String expression);

  public native GeoCoding getGeoCoding();

  public native boolean isSourceImageSet();

  public native MultiLevelImage getSourceImage();

  public native void setSourceImage(RenderedImage image);

  public native void setSourceImage(MultiLevelImage image);

  public final native boolean isLog10Scaled();

  public final native double getScalingFactor();

  public final native double getScalingOffset();
}
