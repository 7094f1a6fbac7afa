package org.esa.snap.core.gpf;

public class OperatorException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public OperatorException(String message) {}

  public OperatorException(String message, Throwable cause) {}
}
