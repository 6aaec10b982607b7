package dev.colonnade.instances.pairings;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.internal.Parts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/**
 * Makes a week of short flights around some hubs, which are the bases. The legs are those of random
 * legal pairings, and each base may fly about as much as it does in those, so the problem is
 * feasible. Pairings that are drawn at random are far from cheapest.
 */
public final class PairingGenerator {
  private static final int HOUR = 60;
  private static final int DAY = 24 * HOUR;
  private static final int DAYS = 7;
  private static final int MOST_LEGS = 100_000;
  private static final int MOST_BASES = 100;
  private static final int LEGS_PER_SPOKE = 40;
  private static final int DUTY_LEGS = 4;
  private static final int DRAWN_DUTIES = 3;

  /** A base's flying may differ by this share from that of the pairings that were drawn. */
  private static final double LEEWAY = 0.03;

  private final Random random;
  private final int bases;
  private final int[][] minutes;
  private final List<Leg> legs = new ArrayList<>();
  private final int[] flying;

  private PairingGenerator(int size, int bases, long seed) {
    random = new Random(seed);
    this.bases = bases;
    flying = new int[bases];
    int airports = bases + 2 + size / LEGS_PER_SPOKE;
    minutes = new int[airports][airports];
    for (int a = 0; a < airports; a++) {
      for (int b = 0; b < a; b++) {
        minutes[a][b] = 45 + 5 * random.nextInt(14);
        minutes[b][a] = minutes[a][b];
      }
    }
  }

  /**
   * The same problem for the same arguments.
   *
   * @throws InputException unless there are 2 to 100,000 legs and 1 to 100 bases
   */
  public static PairingProblem generate(int legs, int bases, long seed) {
    Parts.within("legs", legs, 2, MOST_LEGS);
    Parts.within("bases", bases, 1, MOST_BASES);
    PairingGenerator generator = new PairingGenerator(legs, bases, seed);
    for (int turn = 0; generator.legs.size() < legs; turn++) {
      int left = legs - generator.legs.size();
      int count = Math.min(left, 2 + generator.random.nextInt(DRAWN_DUTIES * DUTY_LEGS - 2));
      generator.addPairing(turn % bases, left - count == 1 ? left : count);
    }
    return generator.problem();
  }

  private void addPairing(int base, int count) {
    int duties = (count + DUTY_LEGS - 1) / DUTY_LEGS;
    int day = random.nextInt(DAYS - duties + 1);
    int at = base;
    int left = count;
    int time = -DAY;
    for (int duty = duties; duty > 0; duty--, day++) {
      time = Math.max(time + 11 * HOUR, day * DAY + 6 * HOUR + 5 * random.nextInt(100));
      for (int inDuty = (left + duty - 1) / duty; inDuty > 0; inDuty--) {
        left--;
        int to = left == 0 ? base : next(at, left == 1 || inDuty == 1 ? base : at);
        legs.add(new Leg("", airport(at), time, airport(to), time + minutes[at][to]));
        flying[base] += minutes[at][to];
        time += minutes[at][to] + 40 + 5 * random.nextInt(9);
        at = to;
      }
    }
  }

  /** From a hub flights mostly go to a spoke, and from a spoke nearly always to a hub. */
  private int next(int from, int barred) {
    while (true) {
      boolean toHub = random.nextInt(10) < (from < bases ? 2 : 9);
      int to = toHub ? random.nextInt(bases) : bases + random.nextInt(minutes.length - bases);
      if (to != from && to != barred) {
        return to;
      }
    }
  }

  private String airport(int index) {
    return index < bases ? "H" + (index + 1) : "S" + (index - bases + 1);
  }

  private PairingProblem problem() {
    PairingProblem.Builder problem = PairingProblem.builder();
    for (int airport = 0; airport < minutes.length; airport++) {
      problem.airports(airport(airport));
    }
    for (int base = 0; base < bases; base++) {
      int drawn = flying[base];
      int leeway = (int) (LEEWAY * drawn);
      problem.base(airport(base), b -> b.minFlying(drawn - leeway).maxFlying(drawn + leeway));
    }
    legs.sort(Comparator.comparingInt(Leg::departure));
    int number = 0;
    for (Leg leg : legs) {
      problem.leg("L" + ++number, leg.from(), leg.departure(), leg.to(), leg.arrival());
    }
    return problem
        .agreement(
            a ->
                a.briefing(45)
                    .debriefing(15)
                    .minConnection(30)
                    .maxConnection(4 * HOUR)
                    .maxDutyLength(13 * HOUR)
                    .maxDutyFlying(8 * HOUR)
                    .maxDutyLegs(5)
                    .minRest(10 * HOUR)
                    .maxDuties(4)
                    .maxFlying(24 * HOUR)
                    .maxAway(4 * DAY)
                    .dutyCost(300)
                    .restCost(120)
                    .awayCost(0.2)
                    .deadheadCost(80))
        .build();
  }
}
