package dev.colonnade.cli.internal.bench;

import dev.colonnade.cli.internal.SolveOptions;
import dev.colonnade.instances.InputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Turns a study into tasks. All configurations take their turn on an instance before the next one
 * begins, and the first turn moves on each time, so that a machine's drift and warm caches favour
 * none. A whole pass over the instances ends before the next seed or repeat begins.
 */
final class Schedule {
  static final String FLEET_FROM_NAME = "--vehicles-from-name";

  private final Study study;
  private final double grace;
  private final List<Posed> posed = new ArrayList<>();

  /** An instance, and the fleet that its name or the known values give it. */
  private record Posed(Instance instance, Optional<Integer> fleet, boolean oneOfSeveral) {
    SolveOptions apply(SolveOptions options) {
      return fleet.map(count -> options.with("--vehicles", count.toString())).orElse(options);
    }
  }

  /** A configuration with what takes a file's digest to find. */
  private record Turn(Configuration configuration, String problem) {}

  Schedule(
      Study study,
      List<Instance> instances,
      boolean fleetFromName,
      Optional<KnownValues> known,
      double grace) {
    this.study = study;
    this.grace = grace;
    boolean fleetGiven =
        study.configurations().stream().anyMatch(c -> c.options().text("--vehicles").isPresent());
    if (fleetFromName && fleetGiven) {
      throw new InputException(FLEET_FROM_NAME, "--vehicles is given too", "drop one of them");
    }
    for (Instance instance : instances) {
      List<Integer> crews =
          fleetGiven ? List.of() : known.map(values -> values.crews(instance)).orElse(List.of());
      crews.forEach(count -> posed.add(new Posed(instance, Optional.of(count), true)));
      if (crews.isEmpty()) {
        posed.add(
            new Posed(instance, fleetFromName ? instance.fleetInName() : Optional.empty(), false));
      }
    }
  }

  /** Reads every file in every way that a run will, so that none fails on its input hours later. */
  void checkInput() {
    Set<String> seen = new HashSet<>();
    for (Configuration configuration : study.configurations()) {
      configuration.options().checkEngine();
      if (seen.add(configuration.problem())) {
        posed.forEach(
            each -> each.apply(configuration.options()).checkAgainst(each.instance.file()));
      }
    }
  }

  List<Task> tasks(BenchFolder folder) {
    List<Turn> turns = new ArrayList<>();
    study.configurations().forEach(each -> turns.add(new Turn(each, each.problem())));
    List<Optional<Long>> seeds =
        study.seeds().isEmpty()
            ? List.of(Optional.empty())
            : study.seeds().stream().map(Optional::of).toList();
    List<Task> tasks = new ArrayList<>();
    for (int repeat = 1; repeat <= study.repeats(); repeat++) {
      for (Optional<Long> seed : seeds) {
        for (Posed each : posed) {
          for (Turn turn : turns) {
            tasks.add(task(each, turn, seed, repeat, folder));
          }
          Collections.rotate(turns, -1);
        }
      }
    }
    return tasks;
  }

  private Task task(Posed posed, Turn turn, Optional<Long> seed, int repeat, BenchFolder folder) {
    SolveOptions unseeded = posed.apply(turn.configuration.options());
    SolveOptions options = seed.map(s -> unseeded.with("--seed", s.toString())).orElse(unseeded);
    Instance instance = posed.instance;
    String name = turn.configuration.name();
    Row heading =
        new Row()
            .set("instance", instance.name())
            .set("file", instance.file().toAbsolutePath().normalize())
            .set("sha256", instance.digest())
            .set("configuration", name)
            .set("seed", options.text("--seed").orElse("0"))
            .set("repeat", repeat)
            .set("vehicle_limit", options.text("--vehicles").orElse(""))
            .set("problem", turn.problem);
    String wish =
        instance.name()
            + (posed.oneOfSeveral ? "-k" + posed.fleet.orElseThrow() : "")
            + (name.isEmpty() ? "" : "." + name)
            + seed.map(s -> ".s" + s).orElse("")
            + (repeat > 1 ? ".r" + repeat : "");
    heading.set("label", folder.label(heading, wish));
    return new Task(heading, options.words(), turn.configuration.timeLimit() + grace);
  }
}
