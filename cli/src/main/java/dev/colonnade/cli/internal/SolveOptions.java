package dev.colonnade.cli.internal;

import dev.colonnade.hybrid.Lp;
import dev.colonnade.hybrid.Solver;
import dev.colonnade.instances.Generator;
import dev.colonnade.instances.InputException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/**
 * Options of {@code solve} as an immutable value, for commands that pass them on. They are taken
 * from that command's own syntax, so a new option needs no change here. An option's label tells its
 * kind: FILE, PLAN and JAR name a file, and NAME is one of a fixed set of words.
 */
public final class SolveOptions {
  private static final List<String> WITHHELD =
      List.of("--help", "--output", "--skip-unfit", "--json", "--quiet");
  private static final List<String> FILE_LABELS = List.of("FILE", "PLAN", "JAR");
  private static final List<OptionSpec> DECLARED = declared();

  /** The values of each option that is given; a flag has none. */
  private final Map<String, List<String>> values;

  private SolveOptions(Map<String, List<String>> values) {
    this.values = values;
  }

  private static List<OptionSpec> declared() {
    Syntax solve = new Syntax("", "");
    new SolveCommand().declare(solve);
    return solve.spec().options().stream()
        .filter(option -> !WITHHELD.contains(option.longestName()))
        .toList();
  }

  public static void declare(Syntax syntax) {
    DECLARED.forEach(option -> syntax.spec().addOption(option.toBuilder().build()));
  }

  /** Those among the arguments, with file names made absolute. */
  public static SolveOptions of(Arguments arguments) {
    return of(arguments, Path.of(""));
  }

  /** Options from words as on a command line, where files are relative to {@code base}. */
  public static SolveOptions parse(List<String> words, Path base) {
    return of(arguments(words), base);
  }

  private static SolveOptions of(Arguments arguments, Path base) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    for (OptionSpec option : DECLARED) {
      String name = option.longestName();
      if (arguments.has(name)) {
        values.put(name, option.arity().max() == 0 ? List.of() : arguments.texts(name));
      }
    }
    return new SolveOptions(values).mapFiles(text -> absolute(base, text));
  }

  private static String absolute(Path base, String text) {
    try {
      return base.resolve(text).toAbsolutePath().toString();
    } catch (InvalidPathException e) {
      throw new InputException("", "'" + text + "' is no file name", "correct it");
    }
  }

  private static Arguments arguments(List<String> words) {
    Syntax syntax = new Syntax("", "");
    declare(syntax);
    CommandLine parser =
        new CommandLine(syntax.spec()).setExpandAtFiles(false).setInterpolateVariables(false);
    try {
      Arguments arguments = new Arguments(parser.parseArgs(words.toArray(String[]::new)));
      if (arguments.has("--help")) {
        throw new ParameterException(parser, "--help configures nothing");
      }
      return arguments;
    } catch (ParameterException e) {
      throw new InputException("", String.valueOf(e.getMessage()), "see 'colonnade solve --help'");
    }
  }

  /** These options, with those of {@code other} in place of any of the same name. */
  public SolveOptions with(SolveOptions other) {
    Map<String, List<String>> merged = new LinkedHashMap<>(values);
    merged.putAll(other.values);
    return new SolveOptions(merged);
  }

  public SolveOptions with(String option, String value) {
    return with(new SolveOptions(Map.of(option, List.of(value))));
  }

  public Optional<String> text(String option) {
    return values.getOrDefault(option, List.of()).stream().findFirst();
  }

  /** The options that take one name but were given several, separated by commas. */
  public List<String> lists() {
    return DECLARED.stream()
        .filter(option -> option.paramLabel().equals("NAME"))
        .map(OptionSpec::longestName)
        .filter(name -> text(name).orElse("").contains(","))
        .toList();
  }

  /** Only the options that say what problem a file poses. */
  public SolveOptions posing() {
    Map<String, List<String>> kept = new LinkedHashMap<>(values);
    Consumer<Syntax> reading = ProblemOptions::declare;
    kept.keySet().retainAll(Syntax.optionsOf(reading.andThen(RobustOptions::declare)));
    return new SolveOptions(kept);
  }

  /** One word an option, in the order of the help. */
  public List<String> words() {
    List<String> words = new ArrayList<>();
    for (OptionSpec option : DECLARED) {
      String name = option.longestName();
      List<String> given = values.get(name);
      if (given != null) {
        words.addAll(
            given.isEmpty() ? List.of(name) : given.stream().map(v -> name + "=" + v).toList());
      }
    }
    return words;
  }

  /** The words, with what {@code describe} says of each file in place of its name. */
  public List<String> words(Function<Path, String> describe) {
    return mapFiles(text -> describe.apply(Path.of(text))).words();
  }

  private SolveOptions mapFiles(UnaryOperator<String> change) {
    Map<String, List<String>> changed = new LinkedHashMap<>(values);
    for (OptionSpec option : DECLARED) {
      if (FILE_LABELS.contains(option.paramLabel())) {
        changed.computeIfPresent(
            option.longestName(), (name, given) -> given.stream().map(change).toList());
      }
    }
    return new SolveOptions(changed);
  }

  /** Refuses a value that {@code solve} would refuse whatever the problem. */
  public void check() {
    Arguments arguments = arguments(words());
    ProblemOptions.of(arguments);
    RobustOptions.of(arguments);
    SearchOptions.timeLimit(arguments);
    SearchOptions.builder(arguments).build();
  }

  /** Refuses an LP engine that is named and cannot be loaded, which only a solve finds out. */
  public void checkEngine() {
    arguments(words())
        .choice("--lp", Lp.values())
        .filter(lp -> lp != Lp.AUTO)
        .map(lp -> Solver.builder().lp(lp).heuristics(false).threads(1).build())
        .ifPresent(solver -> solver.solve(Generator.generate(Generator.Layout.RANDOM, 3, 1)));
  }

  /** Refuses a file that these options cannot read, or that does not fit their rules. */
  public void checkAgainst(Path file) {
    Arguments arguments = arguments(words());
    RobustOptions.apply(arguments, ProblemOptions.of(arguments).read(file), false);
  }
}
