import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sparsedespeckle.core.Despeckler;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.SampleSource;
import org.sparsedespeckle.core.Settings;

/** For chip.py: filters a square chip with each preset that it reads, and prints the seconds. */
final class ChipTiming {
  public static void main(String[] args) throws IOException {
    int side = Integer.parseInt(args[1]);
    float[] chip = new float[side * side];
    ByteBuffer.wrap(Files.readAllBytes(Path.of(args[0]))).asFloatBuffer().get(chip);
    var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String preset; (preset = in.readLine()) != null; ) {
      Settings settings =
          Settings.defaults().with(Parameter.PRESET, preset).with(Parameter.UNIT, "intensity");
      long start = System.nanoTime();
      Despeckler.prepare(SampleSource.of(chip, side, side), settings)
          .filter(new Region(0, 0, side, side));
      System.out.println((System.nanoTime() - start) / 1e9);
    }
  }
}
