package org.sparsedespeckle.op;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sparsedespeckle.op.Scenes.ALIAS;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.esa.snap.core.gpf.OperatorSpi;
import org.junit.jupiter.api.Test;
import org.sparsedespeckle.op.provider.Provider;

/** The provider on a Java that is too old for the rest, as SNAP 11's is. */
class ProviderIT {
  /** Marks all our classes but the provider's as those of a Java yet to come. */
  private static final class OldJava extends ClassLoader {
    private static final int VERSION_BYTE = 7;

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (!name.startsWith("org.sparsedespeckle.")) {
        return Provider.class.getClassLoader().loadClass(name);
      }
      try (InputStream in =
          Provider.class.getResourceAsStream("/" + name.replace('.', '/') + ".class")) {
        byte[] code = in.readAllBytes();
        if (!name.startsWith(Provider.class.getPackageName())) {
          code[VERSION_BYTE] = Byte.MAX_VALUE;
        }
        return defineClass(name, code, 0, code.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }

  @Test
  void declinesWithOneLine() throws ReflectiveOperationException {
    try (Log log = new Log()) {
      OperatorSpi spi =
          (OperatorSpi)
              new OldJava().loadClass(Provider.class.getName()).getConstructor().newInstance();
      assertThat(log.linesWith("needs SNAP 12 or newer")).hasSize(1);
      assertThat(spi.getOperatorAlias()).isEqualTo(ALIAS);
      assertThatThrownBy(() -> spi.createOperator(Map.of(), Map.of()))
          .hasMessageContaining("needs SNAP 12 or newer");
    }
  }

  @Test
  void thePolarimetricOperatorDeclinesToo() throws ReflectiveOperationException {
    OperatorSpi spi =
        (OperatorSpi)
            new OldJava()
                .loadClass(Provider.Polarimetric.class.getName())
                .getConstructor()
                .newInstance();
    assertThat(spi.getOperatorAlias()).isEqualTo("Polarimetric-Sparse-Despeckle");
    assertThatThrownBy(() -> spi.createOperator(Map.of(), Map.of()))
        .hasMessageContaining("needs SNAP 12 or newer");
  }
}
