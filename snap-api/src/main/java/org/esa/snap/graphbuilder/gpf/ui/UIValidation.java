package org.esa.snap.graphbuilder.gpf.ui;

public class UIValidation {
  public enum State {
    OK,
    ERROR
  }

  public UIValidation(State state, String message) {}
}
