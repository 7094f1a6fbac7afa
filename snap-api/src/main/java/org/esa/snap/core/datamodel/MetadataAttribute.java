package org.esa.snap.core.datamodel;

public class MetadataAttribute extends ProductNode {}
