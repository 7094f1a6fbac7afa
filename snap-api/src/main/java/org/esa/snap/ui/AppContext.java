package org.esa.snap.ui;

public interface AppContext {}
