package org.esa.snap.core.gpf;

import java.awt.Rectangle;
import org.esa.snap.core.datamodel.ProductData;

public interface Tile {
  Rectangle getRectangle();

  void setRawSamples(ProductData samples);
}
