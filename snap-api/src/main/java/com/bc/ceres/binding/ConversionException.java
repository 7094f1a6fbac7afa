package com.bc.ceres.binding;

public class ConversionException extends Exception {
  private static final long serialVersionUID = 1L;

  public ConversionException(String message) {}
}
