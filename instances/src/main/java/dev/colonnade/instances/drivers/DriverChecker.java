package dev.colonnade.instances.drivers;

import dev.colonnade.instances.internal.Faults;
import dev.colonnade.instances.schedule.Checked;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Checks duties in the terms of their problem, and knows nothing of its model or the solver. */
public final class DriverChecker {
  private final DriverProblem problem;
  private final Map<String, Piece> pieces = new HashMap<>();
  private final Faults faults = new Faults();

  private DriverChecker(DriverProblem problem) {
    this.problem = problem;
    problem.pieces().forEach(piece -> pieces.put(piece.id(), piece));
  }

  /** Checks each duty, the cover of the pieces and the numbers of duties. */
  public static Checked<Duties> check(DriverProblem problem, Duties duties) {
    DriverChecker checker = new DriverChecker(problem);
    Faults faults = checker.faults;
    List<Duties.Duty> worked = new ArrayList<>();
    for (Duties.Duty duty : duties.duties()) {
      worked.add(checker.workOut("duty " + (worked.size() + 1), duty));
    }
    faults.eachOnce(
        "piece",
        problem.pieces().stream().map(Piece::id).toList(),
        worked.stream().flatMap(duty -> duty.pieces().stream()).toList());
    for (DutyType type : problem.dutyTypes()) {
      long count = worked.stream().filter(duty -> duty.type().equals(type.id())).count();
      faults.atLeast("the duties of type " + type.id() + " number", count, type.minCount());
      faults.atMost("the duties of type " + type.id() + " number", count, type.maxCount());
    }
    faults.atMost("the duties number", worked.size(), problem.maxDuties());
    return new Checked<>(new Duties(worked), faults.all());
  }

  /** Checks one duty alone. */
  public static Checked<Duties.Duty> check(DriverProblem problem, Duties.Duty duty) {
    DriverChecker checker = new DriverChecker(problem);
    Duties.Duty worked = checker.workOut("the duty", duty);
    return new Checked<>(worked, checker.faults.all());
  }

  private Duties.Duty workOut(String name, Duties.Duty duty) {
    List<List<Piece>> spells = spells(name, duty.pieces());
    Optional<DutyType> found =
        problem.dutyTypes().stream().filter(type -> type.id().equals(duty.type())).findFirst();
    if (found.isEmpty() || spells.isEmpty()) {
      faults.add(
          name + (found.isEmpty() ? " has the unknown type " + duty.type() : " has no piece"));
      return new Duties.Duty(duty.type(), duty.pieces(), spells, 0);
    }
    DutyType type = found.get();
    long work = 0;
    for (int i = 0; i < spells.size(); i++) {
      Piece first = spells.get(i).get(0);
      int length = last(spells.get(i)).end() - first.start();
      faults.atMost(
          name + " works without a break from " + first.id() + " for", length, type.maxSpell());
      work += length;
      if (i > 0) {
        checkBreak(name, type, last(spells.get(i - 1)), first);
      }
    }
    int start = spells.get(0).get(0).start();
    int end = last(last(spells)).end();
    faults.atLeast(name + " starts at", start, type.earliestStart());
    faults.atMost(name + " ends at", end, type.latestEnd());
    faults.atMost(name + " has a spread of", end - start, type.maxSpread());
    faults.atMost(name + " works for", work, type.maxWork());
    faults.atMost("the breaks of " + name + " number", spells.size() - 1, type.maxBreaks());
    double cost =
        type.fixedCost()
            + type.workCost() * (double) work
            + type.breakCost() * (double) (end - start - work);
    Duties.Duty worked = new Duties.Duty(type.id(), duty.pieces(), spells, cost);
    faults.rules(name, problem.rules(), worked.asRoute());
    return worked;
  }

  private List<List<Piece>> spells(String name, List<String> ids) {
    List<List<Piece>> spells = new ArrayList<>();
    for (String id : ids) {
      Piece piece = pieces.get(id);
      if (piece == null) {
        faults.add(name + " has the unknown piece " + id);
        continue;
      }
      Piece last = spells.isEmpty() ? null : last(last(spells));
      if (last == null
          || !last.block().equals(piece.block())
          || !last.to().equals(piece.from())
          || last.end() != piece.start()) {
        spells.add(new ArrayList<>());
      }
      last(spells).add(piece);
    }
    return spells;
  }

  private void checkBreak(String name, DutyType type, Piece before, Piece after) {
    int rest = after.start() - before.end();
    if (!before.to().equals(after.from())) {
      Set<String> ends = Set.of(before.to(), after.from());
      Optional<Transfer> transfer =
          problem.transfers().stream()
              .filter(t -> Set.of(t.from(), t.to()).equals(ends))
              .findFirst();
      if (transfer.isEmpty()) {
        faults.add(
            name
                + " cannot get from "
                + before.to()
                + " to "
                + after.from()
                + " for "
                + after.id());
        return;
      }
      rest -= transfer.get().minutes();
    }
    String subject = name + " rests between " + before.id() + " and " + after.id() + " for";
    faults.atLeast(subject, rest, type.minBreak());
    faults.atMost(subject, rest, type.maxBreak());
  }

  private static <T> T last(List<T> items) {
    return items.get(items.size() - 1);
  }
}
