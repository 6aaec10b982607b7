package dev.colonnade.instances.drivers;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Rule;
import dev.colonnade.instances.internal.Parts;
import dev.colonnade.instances.internal.Waypoints;
import dev.colonnade.instances.schedule.Formulation;
import dev.colonnade.instances.schedule.Model;
import dev.colonnade.instances.schedule.Node;
import dev.colonnade.instances.schedule.Schedule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Give each piece of work to one duty, at least cost.
 *
 * <pre>{@code
 * DriverProblem problem = DriverProblem.builder()
 *     .reliefPoints("depot", "station")
 *     .dutyType("day", t -> t.maxWork(480).maxSpell(270).minBreak(30).fixedCost(100))
 *     .piece("p1", "bus 7", "depot", 360, "station", 420)
 *     .build();
 * }</pre>
 *
 * <p>It is immutable; the constructor throws an {@link InputException} that names a faulty field.
 *
 * @param transfers between other relief points a driver cannot change
 * @param maxDuties of all types together, or {@link DutyType#UNLIMITED}
 * @param rules on the pieces of each duty
 */
public record DriverProblem(
    List<String> reliefPoints,
    List<Transfer> transfers,
    List<DutyType> dutyTypes,
    int maxDuties,
    List<Piece> pieces,
    List<Rule> rules)
    implements Formulation<Duties> {

  public DriverProblem {
    reliefPoints = List.copyOf(reliefPoints);
    transfers = List.copyOf(transfers);
    dutyTypes = List.copyOf(dutyTypes);
    pieces = List.copyOf(pieces);
    rules = List.copyOf(rules);
    DriverFields fields = new DriverFields(reliefPoints);
    fields.transfers(transfers);
    DriverFields.types(dutyTypes);
    Parts.limit("maxDuties", maxDuties);
    Parts.rules(rules, fields.pieces(pieces));
  }

  public static Builder builder() {
    return new Builder();
  }

  /** This problem with these rules in place of its own. */
  public DriverProblem withRules(List<Rule> others) {
    return new DriverProblem(reliefPoints, transfers, dutyTypes, maxDuties, pieces, others);
  }

  /** This problem with another limit on the duties of all types together. */
  public DriverProblem withMaxDuties(int count) {
    return new DriverProblem(reliefPoints, transfers, dutyTypes, count, pieces, rules);
  }

  /** A task for each piece and a commodity for each duty type, made anew at each call. */
  @Override
  public Model model() {
    return new DutyNetworks(this).model();
  }

  @Override
  public Duties interpret(Schedule schedule) {
    List<Duties.Duty> duties =
        schedule.paths().stream().map(p -> Duties.Duty.of(p.commodity(), p.tasks())).toList();
    return Parts.confirmed(DriverChecker.check(this, new Duties(duties)), Duties::cost, schedule);
  }

  /**
   * The schedule of {@link #model()} that stands for the duties, for a solve to start from.
   *
   * @throws InputException if they are not feasible
   */
  public Schedule schedule(Duties duties) {
    Parts.requireFeasible(DriverChecker.check(this, duties));
    Map<String, Waypoints> networks = Waypoints.of(model());
    List<Schedule.Path> paths = new ArrayList<>();
    for (Duties.Duty duty : duties.duties()) {
      List<Predicate<Node>> stops = new ArrayList<>();
      duty.pieces().forEach(id -> stops.add(node -> node.task().equals(Optional.of(id))));
      paths.add(Objects.requireNonNull(networks.get(duty.type())).through(stops));
    }
    return new Schedule(paths);
  }

  /** Collects a problem, in any order. Not thread-safe. */
  public static final class Builder {
    private final List<String> reliefPoints = new ArrayList<>();
    private final List<Transfer> transfers = new ArrayList<>();
    private final List<DutyType> dutyTypes = new ArrayList<>();
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private int maxDuties = DutyType.UNLIMITED;

    private Builder() {}

    /** Adds places at which drivers can change. */
    public Builder reliefPoints(String... ids) {
      reliefPoints.addAll(List.of(ids));
      return this;
    }

    /** Adds a {@link Transfer}. */
    public Builder transfer(String from, String to, int minutes) {
      transfers.add(new Transfer(from, to, minutes));
      return this;
    }

    public Builder dutyType(String id, Consumer<DutyType.Builder> fields) {
      DutyType.Builder type = DutyType.builder(id);
      fields.accept(type);
      dutyTypes.add(type.build());
      return this;
    }

    /** The most duties of all types together. Default: no limit. */
    public Builder maxDuties(int count) {
      maxDuties = count;
      return this;
    }

    /** Adds a {@link Piece}. */
    public Builder piece(String id, String block, String from, int start, String to, int end) {
      pieces.add(new Piece(id, block, from, start, to, end));
      return this;
    }

    /** Adds a rule of a kind that {@link Model.Builder#rule} takes. */
    public Builder rule(Rule rule) {
      rules.add(rule);
      return this;
    }

    public DriverProblem build() {
      return new DriverProblem(reliefPoints, transfers, dutyTypes, maxDuties, pieces, rules);
    }
  }
}
