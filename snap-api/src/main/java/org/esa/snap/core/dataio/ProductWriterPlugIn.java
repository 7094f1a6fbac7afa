package org.esa.snap.core.dataio;

public interface ProductWriterPlugIn {
  String[] getFormatNames();
}
