package dev.colonnade.instances.internal.formats;

import dev.colonnade.instances.internal.Decimals;
import java.util.List;

/**
 * The orders in which TSPLIB lists a matrix. A triangle stands for a symmetric matrix, so one
 * triangle by columns is the other one by rows.
 */
enum MatrixLayout {
  FULL_MATRIX(true, true, true),
  LOWER_ROW(true, false, false),
  LOWER_DIAG_ROW(true, true, false),
  UPPER_ROW(false, false, true),
  UPPER_DIAG_ROW(false, true, true),
  LOWER_COL(false, false, true),
  LOWER_DIAG_COL(false, true, true),
  UPPER_COL(true, false, false),
  UPPER_DIAG_COL(true, true, false);

  private static final String SECTION = "EDGE_WEIGHT_SECTION";

  /** As large as a problem allows; tested here as well, to name the line. */
  private static final double LARGEST = 1e13;

  private final boolean below;
  private final boolean diagonal;
  private final boolean above;

  MatrixLayout(boolean below, boolean diagonal, boolean above) {
    this.below = below;
    this.diagonal = diagonal;
    this.above = above;
  }

  /** Reads the entries, however they are wrapped over lines. */
  double[][] read(Keywords file, int size) {
    List<Line> lines = file.rows(SECTION);
    requireEntries(file, size);
    double[][] matrix = new double[size][size];
    long cell = 0;
    for (Line line : lines) {
      for (String token : line.fields()) {
        while (!lists(cell / size, cell % size)) {
          cell++;
        }
        int from = (int) (cell / size);
        int to = (int) (cell++ % size);
        double entry = line.decimalOrInfinity(SECTION, token);
        if (from != to && (entry < 0 || (entry > LARGEST && Double.isFinite(entry)))) {
          throw line.error(
              SECTION,
              "the distance "
                  + Decimals.brief(entry)
                  + (entry < 0 ? " is negative" : " is too large"),
              "give a number from 0 to 1e13, or inf where there is no road");
        }
        matrix[from][to] = entry;
        if (this != FULL_MATRIX) {
          matrix[to][from] = entry;
        }
      }
    }
    return matrix;
  }

  private boolean lists(long row, long column) {
    return column < row ? below : column == row ? diagonal : above;
  }

  private void requireEntries(Keywords file, long size) {
    long triangle = size * (size - 1) / 2;
    long expected = (below ? triangle : 0) + (diagonal ? size : 0) + (above ? triangle : 0);
    long found = 0;
    for (Line line : file.rows(SECTION)) {
      found += line.fields().size();
    }
    if (found != expected) {
      throw file.error(
          SECTION,
          this + " takes " + expected + " entries for " + size + " nodes, and there are " + found,
          "check the entries, DIMENSION and EDGE_WEIGHT_FORMAT");
    }
  }
}
