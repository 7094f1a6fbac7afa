package org.esa.snap.core.gpf;

import com.bc.ceres.core.ProgressMonitor;
import java.util.logging.Logger;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;

public abstract class Operator {
  protected Operator() {}

  public abstract void initialize();

  public final native void execute(ProgressMonitor monitor);

  public native void doExecute(ProgressMonitor monitor);

  public native void computeTile(Band band, Tile tile, ProgressMonitor monitor);

  public native void dispose();

  public native void setSourceProduct(Product product);

  public final native Product getTargetProduct();

  public final native void setTargetProduct(Product product);

  public native void setParameter(String name, Object value);

  public final native Logger getLogger();
}
