package org.esa.snap.core.datamodel;

public class Mask extends Band {}
