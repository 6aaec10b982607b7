package dev.colonnade.instances.internal.formats;

import dev.colonnade.instances.InputException;

/**
 * How much a reader takes. What depends on the heap is set so that a file just inside the limit
 * still fits, and a file outside it is refused before the memory is spent.
 */
public final class Limits {
  /** The solver keeps several matrices with a row and a column for each. */
  public static final int MOST_CUSTOMERS = 10_000;

  /** Of depots, and of vehicle types. */
  public static final int MOST_OTHERS = 2_000;

  /** In which loads are measured. */
  public static final int MOST_DIMENSIONS = 100;

  /** Of a spreadsheet, as in Excel. */
  public static final int MOST_COLUMNS = 16_384;

  /** Of JSON values and XML elements. */
  public static final int DEEPEST = 64;

  private static final int MOST_BYTES = 1 << 30;

  /** The objects made from a file take up to about this many times its size. */
  private static final int EXPANSION = 32;

  /** A line, a cell or a JSON value, with what is made from it. */
  private static final int BYTES_PER_PIECE = 512;

  /** As read, as copied by the builder and as put in order, with room to spare. */
  private static final int BYTES_PER_ENTRY = 32;

  private Limits() {}

  /** Of a file, and of all that an archive unpacks to. */
  public static int mostBytes() {
    return (int) Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / EXPANSION);
  }

  /** Of the lines, the cells or the JSON values of a file. */
  public static int mostPieces() {
    return (int) Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / BYTES_PER_PIECE);
  }

  /** The fault of a file with more than {@link #mostPieces}. */
  public static InputException tooMany(String pieces) {
    return new InputException(
        "",
        "the file has more than the " + mostPieces() + " " + pieces + " that fit in memory",
        "check that it is the right file, or give Java a larger heap (-Xmx)");
  }

  /** Refuses so many square matrices unless they fit. */
  public static void requireRoom(int matrices, int size) {
    if ((double) BYTES_PER_ENTRY * matrices * size * size > Runtime.getRuntime().maxMemory()) {
      throw new InputException(
          "",
          "the roads between " + size + " places do not fit in memory",
          "give Java a larger heap (-Xmx), or use fewer places");
    }
  }
}
