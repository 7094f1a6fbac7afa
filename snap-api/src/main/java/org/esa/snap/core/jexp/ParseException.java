package org.esa.snap.core.jexp;

public class ParseException extends Exception {
  private static final long serialVersionUID = 1L;
}
