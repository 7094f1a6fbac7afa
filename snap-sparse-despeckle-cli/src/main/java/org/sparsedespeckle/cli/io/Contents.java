package org.sparsedespeckle.cli.io;

import java.util.List;

/** What a reader found in a file, and about how many bytes of heap it holds on to. */
record Contents(List<Band> bands, Labels labels, List<String> notes, long memory) {}
