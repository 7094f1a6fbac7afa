package org.esa.snap.core.dataio;

public interface ProductWriter {
  ProductWriterPlugIn getWriterPlugIn();
}
