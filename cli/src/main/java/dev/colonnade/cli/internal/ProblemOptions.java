package dev.colonnade.cli.internal;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Rounding;
import dev.colonnade.instances.internal.formats.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The options that say how to read a problem file. */
public record ProblemOptions(
    Optional<String> format,
    Optional<Integer> customers,
    Optional<Integer> vehicles,
    Optional<Rounding> rounding,
    Optional<Path> rules,
    Optional<String> objective,
    boolean rideAlone,
    SheetOptions sheets) {

  public static void declare(Syntax syntax) {
    syntax.choice("--format", "NAME", Families.names(), ". Default: what the content shows.");
    syntax.option("--customers", "N", "Keep the first N customers.");
    syntax.option(
        "--vehicles",
        "K",
        "Allow at most K vehicles, in place of the file's number; for a crew file, exactly K.");
    syntax.choice(
        "--rounding",
        "RULE",
        Words.list(Rounding.values()),
        ". Default: that of the format's published optima.");
    syntax.option("--rules", "FILE", "Rules that every route must keep, as JSON.");
    syntax.option(
        "--objective",
        "NAME",
        "cost; vehicles for the fewest and then cost; finish for a tour's earliest return. Default:"
            + " the file's.");
    syntax.flag("--ride-alone", "Carry each request straight from its pickup to its delivery.");
    SheetOptions.declare(syntax);
  }

  public static ProblemOptions of(Arguments arguments) {
    return new ProblemOptions(
        arguments.text("--format").map(Families::format),
        arguments.count("--customers", 0),
        arguments.count("--vehicles", 0),
        arguments.choice("--rounding", Rounding.values()),
        arguments.path("--rules"),
        arguments.text("--objective"),
        arguments.has("--ride-alone"),
        new SheetOptions(arguments));
  }

  /** The objective, if one is given, among those that a family has. */
  <E extends Enum<E>> Optional<E> objective(E[] choices) {
    return objective.map(word -> Words.parse("--objective", word, choices));
  }

  /** The problem's file and all that is read with it, none of which may be overwritten. */
  List<Path> inputs(Path file) {
    List<Path> inputs = new ArrayList<>(sheets.files());
    inputs.add(file);
    rules.ifPresent(inputs::add);
    return inputs;
  }

  Job read(Path file) {
    Source source = Source.read(file);
    String name = format.isPresent() ? format.get() : Families.recognise(source);
    try {
      return Families.of(name).read(name, source, this);
    } catch (InputException e) {
      throw e.file().isPresent() ? e : e.at(file.toString(), 0);
    }
  }

  /** Refuses the options other than these, which a format would otherwise ignore in silence. */
  void allow(String name, String... options) {
    List<String> allowed = List.of(options);
    refuse(customers.isPresent(), "--customers", name, allowed);
    refuse(vehicles.isPresent(), "--vehicles", name, allowed);
    refuse(rounding.isPresent(), "--rounding", name, allowed);
    refuse(rules.isPresent(), "--rules", name, allowed);
    refuse(objective.isPresent(), "--objective", name, allowed);
    refuse(rideAlone, "--ride-alone", name, allowed);
    sheets.supplement(warning -> {}).allow(options);
  }

  private static void refuse(boolean given, String option, String name, List<String> allowed) {
    if (given && !allowed.contains(option)) {
      throw new InputException(option, "it does not apply to the format " + name, "leave it out");
    }
  }
}
