package org.sparsedespeckle.core.internal.pipeline;

import java.util.List;
import java.util.Optional;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.internal.samples.DarkZeros;
import org.sparsedespeckle.core.internal.samples.IntensityCodec;
import org.sparsedespeckle.core.internal.speckle.SpeckleModel;
import org.sparsedespeckle.core.internal.transform.ImageTransform;

/**
 * What the filter takes from a band's sample of windows.
 *
 * @param fills the values that are no-data wherever they stand
 * @param fits one for each zone, if the method's transform needs them
 * @param sampled how many pixels of the windows hold data
 */
@SuppressWarnings("ArrayRecordComponent") // Models are never compared.
public record BandModel(
    float[] fills,
    IntensityCodec codec,
    SpeckleModel speckle,
    Optional<DarkZeros> darkZeros,
    List<ImageTransform.Fit> fits,
    List<Region> windows,
    int sampled) {}
