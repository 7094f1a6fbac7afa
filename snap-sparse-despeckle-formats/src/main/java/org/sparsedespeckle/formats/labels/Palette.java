package org.sparsedespeckle.formats.labels;

import java.util.Arrays;

/** The colour that each stored number shows as. Immutable. */
public final class Palette {
  /** Neighbours in a colour scale differ by less, in the mean, on a scale of 255. */
  private static final double RAMP_STEP = 16;

  private final float[][] channels;

  /** Takes the red, green and blue of each number. */
  public Palette(float[] red, float[] green, float[] blue) {
    channels = new float[][] {red, green, blue};
  }

  /** Returns the greys of an image in which 0 is white. */
  public static Palette minIsWhite(int bits) {
    float[] greys = new float[1 << bits];
    for (int i = 0; i < greys.length; i++) {
      greys[i] = greys.length - 1 - i;
    }
    return new Palette(greys, greys, greys);
  }

  /** Reads a TIFF's ColorMap, whose 16 bits hold 8-bit colours times 257, 256 or 1. */
  public static Palette ofColourMap(long[] map) {
    boolean small = Arrays.stream(map).allMatch(value -> value < 256);
    float divisor = small ? 1 : Arrays.stream(map).allMatch(value -> value % 256 == 0) ? 256 : 257;
    int size = map.length / 3;
    float[][] channels = new float[3][size];
    for (int i = 0; i < 3 * size; i++) {
      channels[i / size][i % size] = map[i] / divisor;
    }
    return new Palette(channels[0], channels[1], channels[2]);
  }

  public int size() {
    return channels[0].length;
  }

  /** Returns red, green or blue, for 0, 1 or 2. A number that has no colour gives NaN. */
  public float level(int channel, double number) {
    return number >= 0 && number < size() ? channels[channel][(int) number] : Float.NaN;
  }

  public boolean isGrey(int number) {
    return channels[0][number] == channels[1][number] && channels[0][number] == channels[2][number];
  }

  /** Returns whether the colours run smoothly, as those of a scale laid over a measure do. */
  public boolean isRamp() {
    double sum = 0;
    int steps = 0;
    for (int i = 1; i < size(); i++) {
      double step = 0;
      for (float[] channel : channels) {
        step = Math.max(step, Math.abs(channel[i] - channel[i - 1]));
      }
      sum += step;
      steps += step > 0 ? 1 : 0;
    }
    return sum < RAMP_STEP * steps;
  }
}
