package org.sparsedespeckle.core.internal.meaning;

/**
 * The valid samples of a small square of a band, and their moments.
 *
 * @param spread the standard deviation
 * @param lean the skewness: positive if the longer tail is on the bright side
 * @param noise the typical step between neighbours, to which an edge or a ship adds little
 */
@SuppressWarnings("ArrayRecordComponent") // The samples are only read.
record Patch(float[] samples, double level, double spread, double lean, double noise) {
  static Patch of(float[] samples) {
    double sum = 0;
    for (float sample : samples) {
      sum += sample;
    }
    double level = sum / samples.length;
    double squares = 0;
    double cubes = 0;
    double roots = 0;
    float last = samples[0];
    for (float sample : samples) {
      roots += Math.sqrt(Math.abs(sample - last));
      last = sample;
      double step = sample - level;
      squares += step * step;
      cubes += step * step * step;
    }
    double spread = Math.sqrt(squares / samples.length);
    double lean = spread > 0 ? cubes / samples.length / (spread * spread * spread) : 0;
    double root = roots / samples.length;
    return new Patch(samples, level, spread, lean, root * root);
  }

  /** Returns the spread as a share of the level. */
  double variation() {
    return spread / level;
  }

  /** Returns a measure that is highest where all the spread is noise. */
  double purity() {
    return noise / spread;
  }

  int count(float value) {
    int count = 0;
    for (float sample : samples) {
      count += sample == value ? 1 : 0;
    }
    return count;
  }

  /** Returns whether there are at most so many different values. */
  boolean hasAtMost(int kinds) {
    float[] seen = new float[kinds];
    int found = 0;
    for (float sample : samples) {
      int i = 0;
      while (i < found && seen[i] != sample) {
        i++;
      }
      if (i == kinds) {
        return false;
      } else if (i == found) {
        seen[found++] = sample;
      }
    }
    return true;
  }
}
