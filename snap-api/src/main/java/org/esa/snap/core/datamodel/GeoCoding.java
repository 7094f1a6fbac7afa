package org.esa.snap.core.datamodel;

public interface GeoCoding {}
