package org.sparsedespeckle.cli.batch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.formats.ImageFile;

/** Lays files on one grid, to be filtered together. */
public final class FileStacks {
  private static final int MAX_BANDS = 1024;

  private final List<Footprint> files = new ArrayList<>();

  public void add(FileJob job, ImageFile image) {
    files.add(Footprint.of(job, image));
  }

  /**
   * Returns the stacks. Files that share no pixel, directly or through others, have nothing to tell
   * each other, and are in different ones.
   *
   * @param refusals told of each file that is not on the grid of most, and of each stack too large
   */
  public List<List<FileJob>> arrange(Consumer<BadInputException> refusals) {
    if (files.isEmpty()) {
      return List.of();
    }
    Footprint grid = commonGrid();
    List<Footprint> fitting = new ArrayList<>();
    for (Footprint file : files) {
      file.difference(grid)
          .ifPresentOrElse(
              how ->
                  refusals.accept(
                      new BadInputException(
                          file.job().input()
                              + " is not on the grid of "
                              + grid.job().input()
                              + ", as --joint needs: "
                              + how
                              + ". "
                              + grid.remedy(file))),
              () -> fitting.add(file));
    }
    List<List<FileJob>> stacks = new ArrayList<>();
    for (List<Footprint> group : overlapping(fitting, grid)) {
      int bands = group.stream().mapToInt(Footprint::bands).sum();
      if (bands > MAX_BANDS) {
        refusals.accept(
            new BadInputException(
                group.get(0).job().input()
                    + " and the files that overlap it have "
                    + bands
                    + " bands, and --joint takes "
                    + MAX_BANDS
                    + ": give the dates of one place at a time."));
      }
      stacks.add(placed(group, grid));
    }
    return stacks;
  }

  /** Returns the first file on the grid that more than half share, or else on some grid. */
  private Footprint commonGrid() {
    // The majority vote of Boyer and Moore, in which a tie keeps the earlier file.
    Footprint leader = files.get(0);
    int lead = 0;
    for (Footprint file : files) {
      lead += file.difference(leader).isEmpty() ? 1 : -1;
      if (lead < 0) {
        leader = file;
        lead = 1;
      }
    }
    Footprint winner = leader;
    return files.stream()
        .filter(file -> file.difference(winner).isEmpty())
        .findFirst()
        .orElse(winner);
  }

  private static List<List<Footprint>> overlapping(List<Footprint> files, Footprint grid) {
    List<Region> places = files.stream().map(file -> file.on(grid)).toList();
    int[] group = new int[files.size()];
    List<List<Footprint>> groups = new ArrayList<>();
    for (int seed = 0; seed < group.length; seed++) {
      if (group[seed] == 0) {
        groups.add(new ArrayList<>());
        group[seed] = groups.size();
        Deque<Region> open = new ArrayDeque<>(List.of(places.get(seed)));
        while (!open.isEmpty()) {
          Region place = open.remove();
          for (int i = seed + 1; i < group.length; i++) {
            if (group[i] == 0 && overlap(place, places.get(i))) {
              group[i] = groups.size();
              open.add(places.get(i));
            }
          }
        }
      }
      groups.get(group[seed] - 1).add(files.get(seed));
    }
    return groups;
  }

  private static boolean overlap(Region a, Region b) {
    Region common = a.intersect(b);
    return common.width() > 0 && common.height() > 0;
  }

  /** Returns the jobs, placed from the corner of all that they cover. */
  private static List<FileJob> placed(List<Footprint> group, Footprint grid) {
    int left = group.stream().mapToInt(file -> file.on(grid).x()).min().orElse(0);
    int top = group.stream().mapToInt(file -> file.on(grid).y()).min().orElse(0);
    return group.stream()
        .map(
            file ->
                new FileJob(
                    file.job().input(),
                    file.job().output(),
                    file.on(grid).x() - left,
                    file.on(grid).y() - top))
        .toList();
  }
}
