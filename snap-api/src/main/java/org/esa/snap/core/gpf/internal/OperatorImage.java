package org.esa.snap.core.gpf.internal;

import java.awt.image.RenderedImage;

public abstract class OperatorImage implements RenderedImage {
  public native OperatorContext getOperatorContext();
}
