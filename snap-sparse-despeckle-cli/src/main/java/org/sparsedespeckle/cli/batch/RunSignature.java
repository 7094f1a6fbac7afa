package org.sparsedespeckle.cli.batch;

import java.io.IOException;
import java.util.List;

/**
 * What the outputs of one stack have in common.
 *
 * @param flags those that change an output's bytes, in one spelling and order
 * @param stack the checksum of the files that are filtered together, or nothing
 */
public record RunSignature(String version, String flags, String stack) {
  /** Returns how this version would filter a stack, which may be one file. */
  public static RunSignature of(String flags, List<FileJob> stack) throws IOException {
    return new RunSignature(thisVersion(), flags, Checksums.stack(stack));
  }

  public static String thisVersion() {
    String version = RunSignature.class.getPackage().getImplementationVersion();
    return version == null ? "(not packaged)" : version;
  }
}
