package dev.colonnade.cli.internal;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.ProblemFiles;
import dev.colonnade.instances.ProblemFormat;
import dev.colonnade.instances.Rounding;
import dev.colonnade.instances.RuleFiles;
import java.nio.file.Path;
import java.util.Optional;

/** The options that say how to read a problem file. */
public record ProblemOptions(
    Optional<ProblemFormat> format,
    Optional<Integer> customers,
    Optional<Integer> vehicles,
    Optional<Rounding> rounding,
    Optional<Path> rules) {

  public static void declare(Syntax syntax) {
    syntax.option(
        "--format",
        "NAME",
        Words.list(ProblemFormat.values()) + ". Default: what the content shows.");
    syntax.option("--customers", "N", "Keep the first N customers.");
    syntax.option("--vehicles", "K", "Allow at most K vehicles, in place of the file's number.");
    syntax.option(
        "--rounding",
        "RULE",
        Words.list(Rounding.values()) + ". Default: that of the format's published optima.");
    syntax.option("--rules", "FILE", "Rules that every route must keep, as JSON.");
  }

  public static ProblemOptions of(Arguments arguments) {
    return new ProblemOptions(
        arguments.choice("--format", ProblemFormat.values()),
        arguments.count("--customers", 0),
        arguments.count("--vehicles", 0),
        arguments.choice("--rounding", Rounding.values()),
        arguments.path("--rules"));
  }

  Problem read(Path file) {
    Problem problem =
        format.isPresent() ? ProblemFiles.read(file, format.get()) : ProblemFiles.read(file);
    if (rules.isPresent()) {
      // Before customers are cut off, so that one rules file serves every size.
      problem = problem.withRules(RuleFiles.read(rules.get(), problem));
    }
    try {
      problem = customers.isPresent() ? problem.withFirstCustomers(customers.get()) : problem;
      problem = vehicles.isPresent() ? problem.withVehicles(vehicles.get()) : problem;
      return rounding.isPresent() ? problem.withRounding(rounding.get()) : problem;
    } catch (InputException e) {
      throw e.at(file.toString(), 0);
    }
  }
}
