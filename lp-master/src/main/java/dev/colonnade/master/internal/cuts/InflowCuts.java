package dev.colonnade.master.internal.cuts;

import dev.colonnade.network.internal.InnerFlow;
import dev.colonnade.network.internal.TaskSet;
import java.util.ArrayList;
import java.util.List;

/** Collects violated cuts of the form "so many paths enter this set", and picks diverse ones. */
final class InflowCuts {
  /** A smaller violation is not worth a row. */
  static final double MIN_VIOLATION = 0.01;

  /** A set of this size ranks as a tiny one with half the violation, since its row is denser. */
  private static final double HALVING_SIZE = 100;

  /** In each pass, a set is taken if it shares at most this part of its union with any taken. */
  private static final double[] MAX_OVERLAP = {0.6, 0.9};

  private final List<Candidate> candidates = new ArrayList<>();

  private record Candidate(TaskSet tasks, int size, int paths, double score) {}

  /** Notes that a set needs so many paths, if its inflow falls clearly short of that. */
  void offer(TaskSet tasks, int paths, double inflow) {
    if (paths - inflow >= MIN_VIOLATION) {
      int size = tasks.size();
      candidates.add(
          new Candidate(tasks, size, paths, (paths - inflow) / (1 + size / HALVING_SIZE)));
    }
  }

  /** At most so many cuts on distinct sets, the most useful first. */
  List<Cut> best(int maxCuts) {
    candidates.sort((a, b) -> Double.compare(b.score(), a.score()));
    List<Candidate> taken = new ArrayList<>();
    List<Cut> cuts = new ArrayList<>();
    for (double maxOverlap : MAX_OVERLAP) {
      for (int i = 0; i < candidates.size() && cuts.size() < maxCuts; i++) {
        Candidate candidate = candidates.get(i);
        if (differs(candidate, taken, maxOverlap)) {
          taken.add(candidate);
          cuts.add(new Cut(new InnerFlow(candidate.tasks()), candidate.size() - candidate.paths()));
        }
      }
    }
    return cuts;
  }

  private static boolean differs(Candidate candidate, List<Candidate> taken, double maxOverlap) {
    for (Candidate other : taken) {
      int common = candidate.tasks().common(other.tasks());
      if (common > maxOverlap * (candidate.size() + other.size() - common)) {
        return false;
      }
    }
    return true;
  }
}
