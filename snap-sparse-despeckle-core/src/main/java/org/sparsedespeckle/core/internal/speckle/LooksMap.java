package org.sparsedespeckle.core.internal.speckle;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.raster.FastMath;
import org.sparsedespeckle.core.internal.raster.Plane;
import org.sparsedespeckle.core.internal.raster.Rows;

/**
 * How the looks depart from a zone's over a region, as a grade (see {@link ByLooks}) for each small
 * cell. It serves parts of a band that its sample did not meet, and looks that drift.
 *
 * <p>Roughness, which is cheap, proposes a grade: a wide neighbourhood must depart as a whole, and
 * to count as rougher it must be evenly rough and flat. A {@link WindowEstimator} then looks at the
 * squares around it, and the grade goes no further than that estimator is sure of in one of them.
 */
public final class LooksMap {
  /** The side of a cell, in pixels. */
  public static final int CELL = Roughness.CELL;

  /** A smaller departure in log roughness is chance, texture or the model's own error. */
  private static final float IGNORED = 0.45f;

  /** Chance gives the log roughness a deviation of up to about half of this. */
  private static final float EVEN = 0.5f;

  /** How much more than its checkerboard a flat area's gradient may depart. */
  private static final float FLAT = 0.65f;

  /** The same where it is rougher than one look. That is a town, or water under a noise floor. */
  private static final float VERY_FLAT = 0.35f;

  /** From this correlation on, resampling changes the contrast among single pixels too much. */
  private static final double CORRELATED = 0.3;

  private static final float GRADES_PER_NEPER = (float) (ByLooks.PER_OCTAVE / StrictMath.log(2));

  /** The cells from one measured square to the next. They overlap by half. */
  private static final int STRIDE = 6;

  /** Measures the looks in a window of intensity. */
  public interface WindowEstimator {
    /** Returns the log of its looks over a zone's, less what may be chance or ground. */
    double departure(Plane window, SpeckleStatistics speckle);
  }

  private final Plane grades;

  private LooksMap(Plane grades) {
    this.grades = grades;
  }

  /** Measures maps against one zone's speckle. Immutable. */
  public static final class Estimator {
    private final SpeckleStatistics speckle;
    private final boolean followed;
    private final boolean correlated;
    private final float checkerboard;
    private final float finest;
    private final float gradient;
    private final float toOneLook;
    private final int lowest;

    Estimator(SpeckleStatistics speckle, boolean followed) {
      this.speckle = speckle;
      this.followed = followed;
      Correlation correlation = speckle.correlation();
      correlated = Math.max(correlation.at(1, 0), correlation.at(0, 1)) > CORRELATED;
      checkerboard = Roughness.ofCheckerboard(speckle, correlated ? 2 : 1);
      finest = Roughness.ofCheckerboard(speckle, 1);
      gradient = Roughness.ofGradient(speckle);
      toOneLook = (float) StrictMath.log(speckle.looks()) + IGNORED / 2;
      double fewest =
          GRADES_PER_NEPER * StrictMath.log(SpeckleStatistics.FEWEST_LOOKS / speckle.looks());
      lowest = (int) Math.max(Math.min(Math.round(fewest), 0), -ByLooks.MOST);
    }

    /** Returns how far around a region {@link #map} reads. */
    public int halo() {
      return followed ? ZoneMap.HALO : 0;
    }

    /** Measures the map on a region, from intensity that covers {@link #halo} around it. */
    public LooksMap map(Plane intensity, Region region, WindowEstimator inWindow) {
      Plane grades = new Plane(Plane.cells(region, CELL));
      if (followed) {
        Roughness roughness =
            new Roughness(intensity, grades.region().grow(ZoneMap.ELECTORATE.radius()));
        Plane measured = correlated ? roughness.medium() : roughness.fine();
        Plane means = ZoneMap.ELECTORATE.apply(measured, grades.region());
        if (departs(means)) {
          Plane squares =
              ZoneMap.ELECTORATE.apply(measured, grades.region(), row -> Rows.multiply(row, row));
          Plane slopes = ZoneMap.ELECTORATE.apply(roughness.coarse(), grades.region());
          Plane fine =
              correlated ? ZoneMap.ELECTORATE.apply(roughness.fine(), grades.region()) : means;
          float[] near = new float[grades.width()];
          for (int y = grades.top(); y < grades.bottom(); y++) {
            measured.read(grades.left(), y, near);
            grade(near, means.row(y), fine.row(y), squares.row(y), slopes.row(y), grades.row(y));
          }
          confirm(grades, intensity, inWindow);
        }
      }
      return new LooksMap(grades);
    }

    private void confirm(Plane grades, Plane intensity, WindowEstimator inWindow) {
      Map<Region, Integer> verdicts = new HashMap<>();
      Function<Region, Integer> verdict =
          square ->
              (int)
                  Math.round(
                      GRADES_PER_NEPER * inWindow.departure(intensity.copy(square), speckle));
      int step = STRIDE * CELL;
      for (int y = grades.top(); y < grades.bottom(); y++) {
        for (int x = grades.left(); x < grades.right(); x++) {
          int least = 0;
          int most = 0;
          for (int i = 0; i < 4 && (grades.get(x, y) < least || grades.get(x, y) > most); i++) {
            Region square =
                new Region(
                    (x / STRIDE - i % 2) * step, (y / STRIDE - i / 2) * step, 2 * step, 2 * step);
            int grade = verdicts.computeIfAbsent(square, verdict);
            least = Math.min(least, grade);
            most = Math.max(most, grade);
          }
          grades.set(x, y, Math.max(least, Math.min(grades.get(x, y), most)));
        }
      }
    }

    private boolean departs(Plane means) {
      for (int y = means.top(); y < means.bottom(); y++) {
        for (float mean : means.row(y)) {
          if (Math.abs(mean - checkerboard) > IGNORED) {
            return true;
          }
        }
      }
      return false;
    }

    private void grade(
        float[] near,
        float[] means,
        float[] fine,
        float[] squares,
        float[] slopes,
        float[] grades) {
      for (int i = 0; i < grades.length; i++) {
        // A far smoother part pulls the wide mean down well beyond its own shore.
        float departure = Math.max(means[i], Math.min(near[i] - EVEN, checkerboard)) - checkerboard;
        boolean even = squares[i] - means[i] * means[i] < EVEN * EVEN;
        boolean flat =
            slopes[i] - gradient < departure + (departure < toOneLook ? FLAT : VERY_FLAT);
        // Resampling can move one scale alone. Other looks move both.
        boolean agreed = (fine[i] - finest) / departure > 0.5f;
        if (agreed && (departure < -IGNORED || (departure > IGNORED && even && flat))) {
          int grade = Math.round(-departure * GRADES_PER_NEPER);
          grades[i] = Math.max(lowest, Math.min(grade, ByLooks.MOST));
        }
      }
    }
  }

  /** Returns the map of a region that has the zone's looks everywhere. */
  public static LooksMap even(Region region) {
    return new LooksMap(new Plane(Plane.cells(region, CELL)));
  }

  /** Returns the map of looks that are known, as a share of a zone's in each cell. */
  public static LooksMap of(Plane shares) {
    Plane grades = shares.copy(shares.region());
    for (int y = grades.top(); y < grades.bottom(); y++) {
      float[] row = grades.row(y);
      for (int i = 0; i < row.length; i++) {
        row[i] =
            Math.max(
                -ByLooks.MOST, Math.min(Math.round(FastMath.log(row[i]) * GRADES_PER_NEPER), 0));
      }
    }
    return new LooksMap(grades);
  }

  /** Returns the grade at a pixel of the region. */
  public int grade(int x, int y) {
    return (int) grades.get(x / CELL, y / CELL);
  }

  /** Returns the first column after {@code x}, at most {@code limit}, that has another grade. */
  public int endOfRun(int x, int y, int limit) {
    float[] row = grades.row(y / CELL);
    int first = x / CELL - grades.left();
    int end = first + 1;
    while (end < row.length && row[end] == row[first]) {
      end++;
    }
    return Math.min((end + grades.left()) * CELL, limit);
  }

  /** Returns a function of the grade for each cell, in cell coordinates. */
  public Plane map(IntToDoubleFunction function) {
    Plane values = new Plane(grades.region());
    for (int y = grades.top(); y < grades.bottom(); y++) {
      float[] from = grades.row(y);
      float[] to = values.row(y);
      for (int i = 0; i < to.length; i++) {
        boolean same = i > 0 && from[i] == from[i - 1];
        to[i] = same ? to[i - 1] : (float) function.applyAsDouble((int) from[i]);
      }
    }
    return values;
  }
}
