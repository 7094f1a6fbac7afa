package org.esa.snap.core.gpf.internal;

import org.esa.snap.core.dataio.ProductReader;

public abstract class OperatorProductReader implements ProductReader {
  public native OperatorContext getOperatorContext();
}
