/**
 * Reads a TIFF: its directories, blocks and samples. The path from directories to samples is ours,
 * with the predictors and LZW, because each reader that we tried failed on forms that users have:
 *
 * <ul>
 *   <li>JDK 17's ImageIO: BigTIFF, ZSTD, predictor 3, and predictor 2 above 8 bits.
 *   <li>TwelveMonkeys 3.15: ZSTD. Its LZW decoder is not public, and its directories lose text that
 *       is not UTF-8.
 *   <li>NGA's tiff 3.0: BigTIFF, ZSTD and complex samples.
 *   <li>Commons Imaging 1.0.0-alpha6: ZSTD, and predictor 2 on floats.
 * </ul>
 *
 * <p>TwelveMonkeys decodes PackBits and half floats, zstd-jni does ZSTD, and the JDK Deflate.
 */
@NullMarked
package org.sparsedespeckle.formats.tiff;

import org.jspecify.annotations.NullMarked;
