package dev.colonnade.dp.path.internal;

/**
 * An extension function.
 *
 * @param reads the resources on which the result depends
 * @param monotone whether the result never falls when one of those rises
 */
public record Transfer(int[] reads, boolean monotone, Step step) {
  /** The function proper. */
  @FunctionalInterface
  public interface Step {
    /**
     * The result on an arc, or {@link Scale#NONE} to forbid it.
     *
     * @param values begins with all resources at the tail, and must not be changed
     */
    long apply(int arc, long[] values);
  }
}
