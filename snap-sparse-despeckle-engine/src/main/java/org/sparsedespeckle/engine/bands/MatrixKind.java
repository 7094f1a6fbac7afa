package org.sparsedespeckle.engine.bands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sparsedespeckle.core.BadInputException;

/** A polarimetric matrix: the covariance of the channels, or their coherency in Pauli's basis. */
public enum MatrixKind {
  C2(2),
  C3(3),
  C4(4),
  T3(3),
  T4(4);

  private final int size;

  MatrixKind(int size) {
    this.size = size;
  }

  /**
   * One real number of a matrix's upper triangle. Rows and columns count from 0.
   *
   * @param imaginary whether it is the imaginary part
   */
  public record Element(int row, int column, boolean imaginary) {
    /** Returns the elements of a matrix of some size in SNAP's order: row by row, real first. */
    public static List<Element> all(int size) {
      List<Element> all = new ArrayList<>();
      for (int row = 0; row < size; row++) {
        all.add(new Element(row, row, false));
        for (int column = row + 1; column < size; column++) {
          all.add(new Element(row, column, false));
          all.add(new Element(row, column, true));
        }
      }
      return all;
    }

    public boolean isDiagonal() {
      return row == column;
    }

    /** Returns what follows the indexes in the element's name. */
    String ending() {
      return isDiagonal() ? "" : imaginary ? "_imag" : "_real";
    }

    /** Returns SNAP's unit for the element. */
    public String unit() {
      return isDiagonal() ? "intensity" : imaginary ? "imaginary" : "real";
    }
  }

  /**
   * Returns the matrix that the user's word asks for, or nothing for {@code auto}.
   *
   * @throws BadInputException if there is none of that name
   */
  public static Optional<MatrixKind> parse(String option, String word) {
    Optional<MatrixKind> kind =
        Stream.of(values()).filter(one -> one.name().equalsIgnoreCase(word)).findFirst();
    if (kind.isEmpty() && !word.equalsIgnoreCase("auto")) {
      throw new BadInputException(option + " cannot be '" + word + "': give C2, C3, C4, T3 or T4.");
    }
    return kind;
  }

  public int size() {
    return size;
  }

  public List<Element> elements() {
    return Element.all(size);
  }

  /** Returns SNAP's names for the elements, each with a suffix. */
  public List<String> names(String suffix) {
    return elements().stream()
        .map(e -> name().substring(0, 1) + (e.row() + 1) + (e.column() + 1) + e.ending() + suffix)
        .toList();
  }
}
