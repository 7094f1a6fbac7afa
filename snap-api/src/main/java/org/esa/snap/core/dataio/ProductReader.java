package org.esa.snap.core.dataio;

public interface ProductReader {
  Object getInput();
}
