package org.sparsedespeckle.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** A program with nothing but core on its class path. */
class WithoutEjmlTest {
  /** Filters a chip with a preset. */
  public static final class Caller implements Function<String, float[]> {
    @Override
    public float[] apply(String preset) {
      return Chips.speckled(Chips.scene(64, 64), 4, 0, 1).filtered(Chips.preset(preset)).pixels();
    }
  }

  @SuppressWarnings("unchecked")
  private static float[] filterAlone(String preset)
      throws IOException, ReflectiveOperationException {
    URL[] path = {home(Despeckler.class), home(Caller.class)};
    try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Object caller = loader.loadClass(Caller.class.getName()).getConstructor().newInstance();
      return ((Function<String, float[]>) caller).apply(preset);
    }
  }

  private static URL home(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }

  @Test
  void theDefaultSolverNeedsNoLibrary() throws IOException, ReflectiveOperationException {
    assertThat(filterAlone("balanced")).isEqualTo(new Caller().apply("balanced"));
  }

  @Test
  void admmSaysWhatItLacks() {
    assertThatThrownBy(() -> filterAlone("paper"))
        .hasToString(
            BadInputException.class.getName()
                + ": The solver admm, which the preset paper uses, needs the library EJML: put"
                + " ejml-ddense and ejml-core on the class path, or set solver to closed-form.");
  }
}
