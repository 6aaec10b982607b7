package dev.colonnade.cli.internal.bench;

import dev.colonnade.cli.internal.Arguments;
import dev.colonnade.cli.internal.SolveOptions;
import dev.colonnade.instances.InputException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What is run on each instance: every configuration, with every seed, so many times.
 *
 * @param seeds empty to leave the seed to the configurations
 */
record Study(String title, List<Configuration> configurations, List<Long> seeds, int repeats) {
  static final String DEFAULT_TITLE = "Comparison of configurations";
  static final int MOST_REPEATS = 1000;

  /** That of {@code bench}. */
  static Study single(SolveOptions options) {
    options.check();
    return new Study("", List.of(new Configuration("", options)), List.of(), 1);
  }

  /** That of {@code compare}: from its file or from lists of names, with every value checked. */
  static Study of(Arguments arguments) {
    SolveOptions given = SolveOptions.of(arguments);
    Study base =
        arguments
            .path("--study")
            .map(file -> StudyFile.read(file, given))
            .orElseGet(() -> new Study(DEFAULT_TITLE, crossed(given), List.of(), 1));
    List<Long> seeds = arguments.text("--seeds").map(Study::seeds).orElse(base.seeds);
    Optional<Long> repeats = arguments.whole("--repeats", 1, MOST_REPEATS);
    for (Configuration configuration : base.configurations) {
      if (!seeds.isEmpty() && configuration.options().text("--seed").isPresent()) {
        throw new InputException("--seed", "a list of seeds is given too", "drop one of them");
      }
    }
    return new Study(
        base.title, base.configurations, seeds, repeats.map(Long::intValue).orElse(base.repeats));
  }

  /** One configuration for each combination of the names in lists such as {@code dp,cp}. */
  private static List<Configuration> crossed(SolveOptions given) {
    if (given.lists().isEmpty()) {
      given.check();
      throw new InputException(
          "", "there is nothing to compare", "give a list, as in --pricing dp,cp, or a --study");
    }
    List<Configuration> crossed = List.of(new Configuration("", given));
    for (String option : given.lists()) {
      List<String> names = distinct(option, given.text(option).orElseThrow());
      List<Configuration> wider = new ArrayList<>();
      for (Configuration stem : crossed) {
        for (String name : names) {
          String joined = stem.name().isEmpty() ? name : stem.name() + "+" + name;
          wider.add(new Configuration(joined, stem.options().with(option, name)));
        }
      }
      crossed = wider;
    }
    crossed.forEach(configuration -> configuration.options().check());
    return crossed;
  }

  private static List<Long> seeds(String list) {
    try {
      return distinct("--seeds", list).stream().map(Long::valueOf).distinct().toList();
    } catch (NumberFormatException e) {
      throw new InputException(
          "--seeds", "'" + list + "' is no list of whole numbers", "write it as in 1,2,3");
    }
  }

  private static List<String> distinct(String option, String list) {
    Set<String> items = new LinkedHashSet<>();
    for (String item : list.split(",", -1)) {
      if (!items.add(item.strip())) {
        throw new InputException(option, "'" + item.strip() + "' is given twice", "drop one");
      }
    }
    return List.copyOf(items);
  }

  boolean compares() {
    return !configurations.get(0).name().isEmpty();
  }

  /** All that shapes a row. Seeds and repeats only add rows, so a folder may gain more of them. */
  List<String> settings() {
    if (!compares()) {
      return configurations.get(0).settings();
    }
    return configurations.stream()
        .map(each -> each.name() + ": " + String.join(" ", each.settings()))
        .toList();
  }
}
