package org.sparsedespeckle.formats.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.sparsedespeckle.formats.TestCodecs;

class LzwInputStreamTest {
  private static byte[] decode(byte[] stored) throws IOException {
    return new LzwInputStream(new ByteArrayInputStream(stored)).readAllBytes();
  }

  @Property(seed = "1", tries = 60)
  void undoesTheJdksEncoderAndGivesAPrefixOfWhatIsCut(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 60_000) int length,
      @ForAll @IntRange(min = 1, max = 256) int symbols)
      throws IOException {
    Random random = new Random(seed);
    byte[] plain = new byte[length];
    for (int i = 0; i < length; i++) {
      plain[i] = (byte) random.nextInt(symbols);
    }
    byte[] stored = TestCodecs.compress(5, plain);
    assertThat(decode(stored)).isEqualTo(plain);
    assertThat(decode(TestCodecs.oldLzw(plain))).isEqualTo(plain);
    byte[] start = decode(Arrays.copyOf(stored, random.nextInt(stored.length)));
    assertThat(start).isEqualTo(Arrays.copyOf(plain, start.length));
  }

  @Property(seed = "2", tries = 300)
  void damageNeverChangesWhatComesBeforeIt(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] plain = new byte[9000];
    random.nextBytes(plain);
    byte[] stored = TestCodecs.compress(5, plain);
    int place = random.nextInt(stored.length);
    int sound = decode(Arrays.copyOf(stored, place)).length;
    for (int i = place; i < stored.length; i += 1 + random.nextInt(500)) {
      stored[i] = (byte) random.nextInt();
    }
    assertThat(Arrays.copyOf(decode(stored), sound)).isEqualTo(Arrays.copyOf(plain, sound));
  }
}
