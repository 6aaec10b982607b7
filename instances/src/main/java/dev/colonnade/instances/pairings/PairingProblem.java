package dev.colonnade.instances.pairings;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Rule;
import dev.colonnade.instances.internal.Parts;
import dev.colonnade.instances.internal.Waypoints;
import dev.colonnade.instances.schedule.Checked;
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
 * Have each leg operated by one pairing, at least cost. A pairing leaves a base, works duties with
 * a rest at another airport between any two, and returns.
 *
 * <pre>{@code
 * PairingProblem problem = PairingProblem.builder()
 *     .airports("OSL", "BGO")
 *     .base("OSL", b -> b.maxFlying(6000))
 *     .agreement(a -> a.minConnection(30).maxDutyFlying(480).dutyCost(300))
 *     .leg("out", "OSL", 480, "BGO", 535)
 *     .leg("back", "BGO", 580, "OSL", 635)
 *     .build();
 * }</pre>
 *
 * <p>It is immutable; the constructor throws an {@link InputException} that names a faulty field.
 *
 * @param rules on the legs that each pairing operates
 */
public record PairingProblem(
    List<String> airports, List<Base> bases, Agreement agreement, List<Leg> legs, List<Rule> rules)
    implements Formulation<Pairings> {

  public PairingProblem {
    airports = List.copyOf(airports);
    bases = List.copyOf(bases);
    legs = List.copyOf(legs);
    rules = List.copyOf(rules);
    PairingFields fields = new PairingFields(airports);
    fields.bases(bases);
    PairingFields.agreement(agreement);
    Parts.rules(rules, fields.legs(legs));
  }

  public static Builder builder() {
    return new Builder();
  }

  /** This problem with these rules in place of its own. */
  public PairingProblem withRules(List<Rule> others) {
    return new PairingProblem(airports, bases, agreement, legs, others);
  }

  /**
   * A task for each leg, a commodity for each base, and links for its limits; made at each call.
   */
  @Override
  public Model model() {
    return BaseNetwork.model(this);
  }

  @Override
  public Pairings interpret(Schedule schedule) {
    List<Pairings.Pairing> pairings = new ArrayList<>();
    for (Schedule.Path path : schedule.paths()) {
      List<String> deadheads =
          path.visits().stream().flatMap(v -> BaseNetwork.deadhead(v.node()).stream()).toList();
      pairings.add(Pairings.Pairing.of(path.commodity(), path.tasks(), deadheads));
    }
    return Parts.confirmed(
        PairingChecker.check(this, new Pairings(pairings)), Pairings::cost, schedule);
  }

  /**
   * The schedule of {@link #model()} that stands for the pairings, for a solve to start from. It
   * leaves out those that operate nothing.
   *
   * @throws InputException if they are not feasible
   */
  public Schedule schedule(Pairings pairings) {
    Checked<Pairings> checked = PairingChecker.check(this, pairings);
    Parts.requireFeasible(checked);
    Map<String, Waypoints> networks = Waypoints.of(model());
    List<Schedule.Path> paths = new ArrayList<>();
    for (Pairings.Pairing pairing : checked.solution().pairings()) {
      List<Predicate<Node>> flights = new ArrayList<>();
      for (Leg leg : pairing.duties().stream().flatMap(List::stream).toList()) {
        boolean operated = pairing.legs().contains(leg.id());
        flights.add(
            node ->
                (operated ? node.task() : BaseNetwork.deadhead(node))
                    .equals(Optional.of(leg.id())));
      }
      if (!pairing.legs().isEmpty()) {
        paths.add(Objects.requireNonNull(networks.get(pairing.base())).through(flights));
      }
    }
    return new Schedule(paths);
  }

  /** Collects a problem, in any order. Not thread-safe. */
  public static final class Builder {
    private final List<String> airports = new ArrayList<>();
    private final List<Base> bases = new ArrayList<>();
    private final Agreement.Builder agreement = Agreement.builder();
    private final List<Leg> legs = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();

    private Builder() {}

    /** Adds airports. */
    public Builder airports(String... ids) {
      airports.addAll(List.of(ids));
      return this;
    }

    /** Makes one of the airports a base. */
    public Builder base(String airport, Consumer<Base.Builder> limits) {
      Base.Builder base = Base.builder(airport);
      limits.accept(base);
      bases.add(base.build());
      return this;
    }

    /** Sets terms of the agreement, and keeps those set before. */
    public Builder agreement(Consumer<Agreement.Builder> terms) {
      terms.accept(agreement);
      return this;
    }

    /** Adds a {@link Leg}. */
    public Builder leg(String id, String from, int departure, String to, int arrival) {
      legs.add(new Leg(id, from, departure, to, arrival));
      return this;
    }

    /** Adds a rule of a kind that {@link Model.Builder#rule} takes. */
    public Builder rule(Rule rule) {
      rules.add(rule);
      return this;
    }

    public PairingProblem build() {
      return new PairingProblem(airports, bases, agreement.build(), legs, rules);
    }
  }
}
