package dev.colonnade.instances.drivers;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.internal.Parts;
import java.util.Random;

/**
 * Makes a day of bus work. Each bus shuttles between two relief points, all day or for a peak. Any
 * piece is a legal duty by itself, so the problem is feasible.
 */
public final class DriverGenerator {
  private static final int HOUR = 60;
  private static final int FEWEST_POINTS = 2;
  private static final int MOST_POINTS = 12;
  private static final int PIECES_PER_POINT = 60;
  private static final int MOST_PIECES = 100_000;

  /** Every so many buses, one runs in the morning peak alone, and one in the evening peak. */
  private static final int PEAK_BUSES = 5;

  private DriverGenerator() {}

  /**
   * The same problem for the same arguments.
   *
   * @throws InputException if the number of pieces is negative, or above 100,000
   */
  public static DriverProblem generate(int pieces, long seed) {
    Parts.within("pieces", pieces, 0, MOST_PIECES);
    Random random = new Random(seed);
    DriverProblem.Builder problem = DriverProblem.builder();
    int points = Math.min(MOST_POINTS, FEWEST_POINTS + pieces / PIECES_PER_POINT);
    for (int point = 0; point < points; point++) {
      problem.reliefPoints(point(point));
      for (int other = 0; other < point; other++) {
        problem.transfer(point(other), point(point), 5 + random.nextInt(21));
      }
    }
    int made = 0;
    for (int bus = 1; made < pieces; bus++) {
      boolean morning = bus % PEAK_BUSES == 2;
      boolean evening = bus % PEAK_BUSES == 4;
      int time = (evening ? 14 : 5) * HOUR + random.nextInt(2 * HOUR);
      int until = (morning ? 9 : 19) * HOUR + random.nextInt(morning || evening ? HOUR : 5 * HOUR);
      int from = random.nextInt(points);
      int to = (from + 1 + random.nextInt(points - 1)) % points;
      int usual = 40 + random.nextInt(36);
      for (int trip = 1; time < until && made < pieces; trip++, made++) {
        int end = time + usual + random.nextInt(11);
        boolean out = trip % 2 == 1;
        problem.piece(
            bus + "-" + trip,
            "bus " + bus,
            point(out ? from : to),
            time,
            point(out ? to : from),
            end);
        time = end;
      }
    }
    return withTypes(problem, pieces).build();
  }

  private static String point(int index) {
    return String.valueOf((char) ('A' + index));
  }

  private static DriverProblem.Builder withTypes(DriverProblem.Builder problem, int pieces) {
    return problem
        .dutyType(
            "straight",
            t ->
                t.maxSpread(10 * HOUR)
                    .maxWork(8 * HOUR + 30)
                    .maxSpell(4 * HOUR + 30)
                    .minBreak(30)
                    .maxBreak(90)
                    .maxBreaks(2)
                    .fixedCost(240)
                    .workCost(1)
                    .breakCost(1))
        .dutyType(
            "split",
            t ->
                t.maxCount(1 + pieces / 40)
                    .latestEnd(21 * HOUR)
                    .maxSpread(13 * HOUR)
                    .maxWork(8 * HOUR + 30)
                    .maxSpell(4 * HOUR + 30)
                    .minBreak(2 * HOUR)
                    .maxBreaks(1)
                    .fixedCost(260)
                    .workCost(1)
                    .breakCost(0.2))
        .dutyType(
            "tripper",
            t ->
                t.maxCount(1 + pieces / 50)
                    .maxWork(4 * HOUR)
                    .maxBreaks(0)
                    .fixedCost(100)
                    .workCost(1.3));
  }
}
