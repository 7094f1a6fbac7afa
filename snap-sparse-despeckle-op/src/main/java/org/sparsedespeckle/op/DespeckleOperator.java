package org.sparsedespeckle.op;

import static org.sparsedespeckle.core.Parameter.GRAIN;
import static org.sparsedespeckle.core.Parameter.GROUP_SIZE;
import static org.sparsedespeckle.core.Parameter.KEEP_TARGETS;
import static org.sparsedespeckle.core.Parameter.LOOKS;
import static org.sparsedespeckle.core.Parameter.PASSES;
import static org.sparsedespeckle.core.Parameter.PATCH_SIZE;
import static org.sparsedespeckle.core.Parameter.PRESET;
import static org.sparsedespeckle.core.Parameter.SEARCH_RADIUS;
import static org.sparsedespeckle.core.Parameter.SOLVER;
import static org.sparsedespeckle.core.Parameter.SPARSITY;
import static org.sparsedespeckle.core.Parameter.STRIDE;
import static org.sparsedespeckle.core.Parameter.TRANSFORM;
import static org.sparsedespeckle.core.Parameter.WEIGHTS;

import com.bc.ceres.core.ProgressMonitor;
import java.awt.RenderingHints;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.Operator;
import org.esa.snap.core.gpf.OperatorException;
import org.esa.snap.core.gpf.OperatorSpi;
import org.esa.snap.core.gpf.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.engine.bands.Request;
import org.sparsedespeckle.op.internal.Converters;
import org.sparsedespeckle.op.internal.OperatorPlan;

/**
 * What both operators have: the filter's parameters and the life cycle. {@link TileOperator}
 * computes the tiles.
 */
abstract class DespeckleOperator extends Operator {
  private static final String FROM_PRESET = " The preset decides if left out.";

  @Parameter(
      label = "Preset",
      description =
          "The trade between time and quality." + "\nGive one of fast, balanced, best, paper.",
      defaultValue = "balanced")
  private @Nullable String preset;

  @Parameter(
      label = "Looks",
      description =
          "The equivalent number of looks. Estimated if left out."
              + "\nGive a number from 0.25 to 100000, or one for each band, as in 4.4,3.9 or VV=4.4,VH=3.9.",
      converter = Converters.Looks.class)
  private @Nullable String looks;

  @Parameter(
      label = "Grain",
      description =
          "How many pixels hold one independent sample of the speckle. Measured if left out."
              + "\nGive a number from 1 to 24, or two for across and down, as in 2.2x3.")
  private @Nullable String grain;

  @Parameter(
      label = "Keep point targets",
      description =
          "Leaves point targets such as ships as they are, and restores faint details."
              + "\nGive one of true, false."
              + FROM_PRESET,
      converter = Converters.KeepTargets.class)
  private @Nullable Boolean keepTargets;

  @Parameter(
      label = "Sparsity",
      description =
          "The lasso's weight c. Higher is smoother."
              + "\nGive a number from 0 to 100."
              + FROM_PRESET,
      converter = Converters.Sparsity.class)
  private @Nullable Double sparsity;

  @Parameter(
      label = "Patch size",
      description =
          "The side of a patch, in pixels." + "\nGive a whole number from 4 to 32." + FROM_PRESET,
      converter = Converters.PatchSize.class)
  private @Nullable Integer patchSize;

  @Parameter(
      label = "Group size",
      description =
          "The number of similar patches coded together."
              + "\nGive a whole number from 2 to 128."
              + FROM_PRESET,
      converter = Converters.GroupSize.class)
  private @Nullable Integer groupSize;

  @Parameter(
      label = "Search radius",
      description =
          "How far similar patches are sought, in pixels."
              + "\nGive a whole number from 1 to 48."
              + FROM_PRESET,
      converter = Converters.SearchRadius.class)
  private @Nullable Integer searchRadius;

  @Parameter(
      label = "Stride",
      description =
          "The step between reference patches, at most the patch size."
              + "\nGive a whole number from 1 to 32."
              + FROM_PRESET,
      converter = Converters.Stride.class)
  private @Nullable Integer stride;

  @Parameter(
      label = "Passes",
      description =
          "How often the filter runs, each time guided by the last."
              + "\nGive a whole number from 1 to 6."
              + FROM_PRESET,
      converter = Converters.Passes.class)
  private @Nullable Integer passes;

  @Parameter(
      label = "Solver",
      description =
          "How the lasso is solved. ADMM is the paper's way, and much slower."
              + "\nGive one of closed-form, admm."
              + FROM_PRESET)
  private @Nullable String solver;

  @Parameter(
      label = "Transform",
      description =
          "Yeo-Johnson on the log ratio to a pilot, on the log image, or the log alone."
              + "\nGive one of pilot, image, log."
              + FROM_PRESET)
  private @Nullable String transform;

  @Parameter(
      label = "Weights",
      description =
          "Weights the lasso by each patch's noise and each atom's strength."
              + "\nGive one of true, false."
              + FROM_PRESET,
      converter = Converters.Weights.class)
  private @Nullable Boolean weights;

  private @Nullable TileOperator tiles;
  private boolean runsAtOnce;

  /**
   * Sets the target up.
   *
   * @param request says what to filter, given the values of the parameters that are declared here
   */
  final void setUp(Product source, Function<Settings, Request> request, boolean ratios) {
    try {
      OperatorPlan plan = new OperatorPlan(source, request.apply(settings()), ratios, true);
      TileOperator operator = new TileOperator(source, plan);
      TargetProduct result =
          TargetProduct.of(source, plan, operator.getTargetProduct(), getLogger());
      EarlyMeasurement early = new EarlyMeasurement(source, plan);
      early.take(runsAtOnce, operator::measureNow).ifPresent(result::relabel);
      MeasurementRecorder recorder = new MeasurementRecorder(result, plan, getLogger());
      operator.onMeasured(
          run -> {
            List<TargetLabel> labels = TargetLabel.measured(plan, run);
            early.remember(labels);
            recorder.report(run, labels);
          });
      tiles = operator;
      setTargetProduct(result.product());
    } catch (BadInputException e) {
      throw new OperatorException(e.getMessage());
    }
  }

  @Override
  public void doExecute(ProgressMonitor monitor) {
    Objects.requireNonNull(tiles).execute(monitor);
  }

  @Override
  public void dispose() {
    TileOperator last = tiles;
    tiles = null;
    if (last != null) {
      Product computed = last.getTargetProduct();
      last.dispose();
      computed.dispose();
    }
  }

  /** Takes a number of any type, such as Python's 4 for 4.0. */
  @Override
  public void setParameter(String name, @Nullable Object value) {
    super.setParameter(
        name,
        value instanceof Number || value instanceof Enum<?> || value instanceof Boolean
            ? value.toString()
            : Objects.requireNonNullElse(value, ""));
  }

  /**
   * Logs one line if any parameter of the built-in operator that this one replaces has a value.
   *
   * @param given for each parameter, what {@link #ifGiven} returns
   */
  final void reportIgnored(String builtIn, Stream<List<String>> given) {
    List<String> names = given.flatMap(List::stream).toList();
    if (!names.isEmpty()) {
      getLogger()
          .info(
              "Sparse-Despeckle ignores these parameters of "
                  + builtIn
                  + ", and measures the speckle itself: "
                  + String.join(", ", names)
                  + ".");
    }
  }

  static List<String> ifGiven(String name, @Nullable String value) {
    return value == null || value.isBlank() ? List.of() : List.of(name);
  }

  private Settings settings() {
    return Settings.defaults()
        .with(PRESET, preset)
        .with(LOOKS, looks)
        .with(GRAIN, grain)
        .with(KEEP_TARGETS, keepTargets)
        .with(SPARSITY, sparsity)
        .with(PATCH_SIZE, patchSize)
        .with(GROUP_SIZE, groupSize)
        .with(SEARCH_RADIUS, searchRadius)
        .with(STRIDE, stride)
        .with(PASSES, passes)
        .with(SOLVER, solver)
        .with(TRANSFORM, transform)
        .with(WEIGHTS, weights);
  }

  /** Makes an operator for SNAP. */
  abstract static class Maker extends OperatorSpi {
    Maker(Class<? extends DespeckleOperator> type) {
      super(type);
    }

    /** This is how gpt asks, which writes the product and no more. */
    @Override
    public Operator createOperator(Map<String, Object> parameters, Map<String, Product> sources) {
      return create(parameters, sources, null);
    }

    /** This is how {@code GPF.createProduct} asks, for programs and dialogs. */
    @Override
    public Operator createOperator(
        Map<String, Object> parameters,
        Map<String, Product> sources,
        @Nullable RenderingHints hints) {
      DespeckleOperator operator = create(parameters, sources, hints);
      operator.runsAtOnce = true;
      return operator;
    }

    private DespeckleOperator create(
        Map<String, Object> parameters,
        Map<String, Product> sources,
        @Nullable RenderingHints hints) {
      // SNAP would set the values behind the operator's back, and refuse an Integer for a Double.
      Operator operator = super.createOperator(Map.of(), sources, hints);
      parameters.forEach(operator::setParameter);
      return (DespeckleOperator) operator;
    }
  }
}
