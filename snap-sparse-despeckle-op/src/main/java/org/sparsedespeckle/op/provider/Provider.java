package org.sparsedespeckle.op.provider;

import java.awt.RenderingHints;
import java.util.Map;
import java.util.logging.Logger;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.Operator;
import org.esa.snap.core.gpf.OperatorException;
import org.esa.snap.core.gpf.OperatorSpi;
import org.esa.snap.core.gpf.annotations.OperatorMetadata;
import org.jspecify.annotations.Nullable;

/**
 * Registers {@code Sparse-Despeckle}, or a stand-in that declines where Java is too old for it.
 *
 * <p>SNAP 11 shares its user folder with later versions, and a provider that its Java 11 cannot
 * load would stop all of its gpt.
 */
public class Provider extends OperatorSpi {
  private static final String TOO_OLD =
      "Sparse-Despeckle is switched off here: it needs SNAP 12 or newer, with Java 17 or newer.";

  private final OperatorSpi actual;

  public Provider() {
    this(load("SparseDespeckleOp", StandIn.class));
  }

  private Provider(OperatorSpi actual) {
    super(actual.getOperatorDescriptor());
    this.actual = actual;
  }

  private static OperatorSpi load(String operator, Class<? extends Operator> standIn) {
    try {
      return Class.forName("org.sparsedespeckle.op." + operator + "$Spi")
          .asSubclass(OperatorSpi.class)
          .getConstructor()
          .newInstance();
    } catch (UnsupportedClassVersionError e) {
      if (standIn == StandIn.class) {
        Logger.getLogger("org.esa.snap").warning(TOO_OLD);
      }
      return new OperatorSpi(standIn) {
        @Override
        public Operator createOperator() {
          throw new OperatorException(TOO_OLD);
        }
      };
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Sparse-Despeckle is damaged: install it again.", e);
    }
  }

  @Override
  public Operator createOperator() {
    return actual.createOperator();
  }

  @Override
  public Operator createOperator(Map<String, Object> parameters, Map<String, Product> sources) {
    return actual.createOperator(parameters, sources);
  }

  @Override
  public Operator createOperator(
      Map<String, Object> parameters,
      Map<String, Product> sources,
      @Nullable RenderingHints hints) {
    return actual.createOperator(parameters, sources, hints);
  }

  /** Registers {@code Polarimetric-Sparse-Despeckle} likewise, without a second warning. */
  public static final class Polarimetric extends Provider {
    public Polarimetric() {
      super(load("PolarimetricDespeckleOp", PolarimetricStandIn.class));
    }
  }

  /** Gives gpt's help its text. */
  @OperatorMetadata(alias = "Sparse-Despeckle", description = TOO_OLD)
  abstract static class StandIn extends Operator {}

  @OperatorMetadata(alias = "Polarimetric-Sparse-Despeckle", description = TOO_OLD)
  abstract static class PolarimetricStandIn extends Operator {}
}
