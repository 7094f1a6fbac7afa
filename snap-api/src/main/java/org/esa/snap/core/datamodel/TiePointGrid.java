package org.esa.snap.core.datamodel;

import org.esa.snap.core.dataio.ProductSubsetDef;

public class TiePointGrid extends RasterDataNode {
  public static native TiePointGrid createSubset(TiePointGrid grid, ProductSubsetDef subset);
}
