package org.esa.snap.core.gpf;

public class OperatorCancelException extends OperatorException {
  private static final long serialVersionUID = 1L;

  public OperatorCancelException(String message) {
    super(message);
  }
}
