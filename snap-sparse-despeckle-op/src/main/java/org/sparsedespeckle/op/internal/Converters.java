package org.sparsedespeckle.op.internal;

import com.bc.ceres.binding.ConversionException;
import com.bc.ceres.binding.Converter;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;

/**
 * Reads the text of numbers and switches through {@link Settings}, so that gpt and graphs give the
 * same messages as the command line. SNAP needs a public class for each parameter.
 */
public final class Converters {
  private Converters() {}

  private abstract static class Checked<T> implements Converter<T> {
    private final Parameter parameter;
    private final Class<T> type;
    private final Function<String, T> parser;

    Checked(Parameter parameter, Class<T> type, Function<String, T> parser) {
      this.parameter = parameter;
      this.type = type;
      this.parser = parser;
    }

    @Override
    public Class<T> getValueType() {
      return type;
    }

    @Override
    public @Nullable T parse(String text) throws ConversionException {
      try {
        Settings settings = Settings.defaults().with(parameter, text);
        boolean unset = settings.equals(Settings.defaults());
        return unset ? null : parser.apply(settings.get(parameter).orElseThrow());
      } catch (BadInputException e) {
        throw new ConversionException(e.getMessage());
      }
    }

    @Override
    public String format(@Nullable T value) {
      return value == null ? "" : value.toString();
    }
  }

  /** Reads {@code looks}. */
  public static final class Looks extends Checked<String> {
    public Looks() {
      super(Parameter.LOOKS, String.class, text -> text);
    }
  }

  /** Reads {@code keepTargets}. */
  public static final class KeepTargets extends Checked<Boolean> {
    public KeepTargets() {
      super(Parameter.KEEP_TARGETS, Boolean.class, Boolean::valueOf);
    }
  }

  /** Reads {@code sparsity}. */
  public static final class Sparsity extends Checked<Double> {
    public Sparsity() {
      super(Parameter.SPARSITY, Double.class, Double::valueOf);
    }
  }

  /** Reads {@code patchSize}. */
  public static final class PatchSize extends Checked<Integer> {
    public PatchSize() {
      super(Parameter.PATCH_SIZE, Integer.class, Integer::valueOf);
    }
  }

  /** Reads {@code groupSize}. */
  public static final class GroupSize extends Checked<Integer> {
    public GroupSize() {
      super(Parameter.GROUP_SIZE, Integer.class, Integer::valueOf);
    }
  }

  /** Reads {@code searchRadius}. */
  public static final class SearchRadius extends Checked<Integer> {
    public SearchRadius() {
      super(Parameter.SEARCH_RADIUS, Integer.class, Integer::valueOf);
    }
  }

  /** Reads {@code stride}. */
  public static final class Stride extends Checked<Integer> {
    public Stride() {
      super(Parameter.STRIDE, Integer.class, Integer::valueOf);
    }
  }

  /** Reads {@code passes}. */
  public static final class Passes extends Checked<Integer> {
    public Passes() {
      super(Parameter.PASSES, Integer.class, Integer::valueOf);
    }
  }

  /** Reads {@code weights}. */
  public static final class Weights extends Checked<Boolean> {
    public Weights() {
      super(Parameter.WEIGHTS, Boolean.class, Boolean::valueOf);
    }
  }

  /** Reads {@code joint}. */
  public static final class Joint extends Checked<Boolean> {
    public Joint() {
      super(Parameter.JOINT, Boolean.class, Boolean::valueOf);
    }
  }

  /** Reads {@code outputRatio}. SNAP's own converter would take a misspelt word for false. */
  public static final class OutputRatio implements Converter<Boolean> {
    @Override
    public Class<Boolean> getValueType() {
      return Boolean.class;
    }

    @Override
    public Boolean parse(String text) throws ConversionException {
      return switch (text.strip().toLowerCase(Locale.ROOT)) {
        case "true" -> true;
        case "false", "" -> false;
        default ->
            throw new ConversionException(
                "outputRatio cannot be '" + text + "': give one of true, false.");
      };
    }

    @Override
    public String format(@Nullable Boolean value) {
      return value == null ? "" : value.toString();
    }
  }
}
