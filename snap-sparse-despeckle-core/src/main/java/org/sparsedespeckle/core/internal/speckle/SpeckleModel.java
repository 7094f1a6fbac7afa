package org.sparsedespeckle.core.internal.speckle;

/**
 * The speckle of a band.
 *
 * @param looks the equivalent number of looks
 * @param correlation that of the amplitude
 * @param roughness what {@link LooksMap} measures in such speckle, or zero if looks do not vary
 */
public record SpeckleModel(double looks, Correlation correlation, double roughness) {
  static SpeckleModel white(double looks) {
    return new SpeckleModel(looks, Correlation.WHITE, 0);
  }

  /** Returns white speckle whose looks are followed across the scene. */
  static SpeckleModel whiteAndVarying(double looks) {
    double roughness = new GammaLaw(looks).amplitudeVariation() / 4;
    return new SpeckleModel(looks, Correlation.WHITE, roughness);
  }

  /** Returns this model with the same, given looks everywhere. */
  SpeckleModel withLooks(double given) {
    return new SpeckleModel(given, correlation, 0);
  }

  /**
   * Returns the intensity's correlation for a given correlation of the amplitude. It inverts the
   * first two terms of the bivariate gamma law's series.
   */
  public double intensityCorrelation(double amplitude) {
    double linear = 1 / (4 * looks * new GammaLaw(looks).amplitudeVariation());
    double square = linear / (8 * (looks + 1));
    return 2 * amplitude / (linear + Math.sqrt(linear * linear + 4 * square * amplitude));
  }
}
