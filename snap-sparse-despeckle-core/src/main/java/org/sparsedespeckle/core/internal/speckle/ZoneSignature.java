package org.sparsedespeckle.core.internal.speckle;

/** The typical {@link Roughness} of a zone, among pixels and among their 2 by 2 means. */
public record ZoneSignature(float fine, float medium) {
  /** Returns the squared distance from a measured roughness. The medium one is the less sure. */
  public float distance(float otherFine, float otherMedium) {
    return (fine - otherFine) * (fine - otherFine)
        + 0.5f * (medium - otherMedium) * (medium - otherMedium);
  }
}
