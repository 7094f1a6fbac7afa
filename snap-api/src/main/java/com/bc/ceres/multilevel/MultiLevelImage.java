package com.bc.ceres.multilevel;

import java.awt.image.RenderedImage;

public abstract class MultiLevelImage implements RenderedImage {
  public abstract RenderedImage getImage(int level);
}
