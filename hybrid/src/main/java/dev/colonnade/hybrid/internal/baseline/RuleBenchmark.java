package dev.colonnade.hybrid.internal.baseline;

import dev.colonnade.hybrid.Pricing;
import dev.colonnade.hybrid.Result;
import dev.colonnade.hybrid.Solver;
import dev.colonnade.hybrid.Status;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.ProblemFiles;
import dev.colonnade.instances.Rule;
import dev.colonnade.instances.RuleFiles;
import dev.colonnade.instances.internal.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * The steps of {@code scripts/compare-rules.sh}, each of which is a process and writes one file.
 *
 * <pre>
 * rules  OUT PROBLEM CUSTOMERS COUNT SEED [KIND...]
 * run    OUT PROBLEM CUSTOMERS RULES hybrid|cp|dp|whole SECONDS [WARM_UP_SECONDS]
 * report OUT MEASUREMENT...
 * </pre>
 */
public final class RuleBenchmark {
  private static final double NANOS = 1e9;

  private RuleBenchmark() {}

  public static void main(String[] args) throws IOException {
    String text =
        switch (args.length < 2 ? "" : args[0]) {
          case "rules" -> rules(args);
          case "run" -> run(args).line();
          case "report" -> report(args);
          default -> throw new IllegalArgumentException("give rules, run or report, and a file");
        };
    AtomicFiles.write(Path.of(args[1]), text);
  }

  private static Problem problem(String[] args) {
    return ProblemFiles.read(Path.of(args[2])).withFirstCustomers(Integer.parseInt(args[3]));
  }

  private static String rules(String[] args) {
    Problem problem = problem(args);
    Plan optimum = Solver.builder().build().solve(problem).plan().orElseThrow();
    List<RuleGenerator.Kind> kinds =
        args.length == 6
            ? List.of(RuleGenerator.Kind.values())
            : Arrays.stream(args).skip(6).map(RuleGenerator.Kind::valueOf).toList();
    int count = Integer.parseInt(args[4]);
    List<Rule> rules =
        RuleGenerator.generate(problem, optimum, kinds, count, Long.parseLong(args[5]));
    return RuleText.of(rules);
  }

  private static Measurement run(String[] args) {
    Problem free = problem(args);
    Problem problem = free.withRules(RuleFiles.read(Path.of(args[4]), free));
    String method = args[5];
    double limit = Double.parseDouble(args[6]);
    long warm =
        System.nanoTime() + (long) (args.length > 7 ? NANOS * Double.parseDouble(args[7]) : 0);
    for (long now = System.nanoTime(); now < warm; now = System.nanoTime()) {
      solve(problem, method, (double) (warm - now) / NANOS);
    }
    long start = System.nanoTime();
    WholeModel.Answer answer = solve(problem, method, limit);
    double seconds = (System.nanoTime() - start) / NANOS;
    boolean proven = answer.status() == Status.OPTIMAL || answer.status() == Status.INFEASIBLE;
    return new Measurement(
        String.valueOf(Path.of(args[2]).getFileName()).replaceAll("\\.[^.]*$|,", ""),
        problem.customers().size(),
        problem.rules().size(),
        method,
        answer.status(),
        answer.plan() == null ? Double.NaN : answer.plan().cost(),
        proven ? seconds : limit);
  }

  private static WholeModel.Answer solve(Problem problem, String method, double seconds) {
    if (method.equals("whole")) {
      long start = System.nanoTime();
      return WholeModel.solve(problem, () -> System.nanoTime() - start > seconds * NANOS);
    }
    Pricing pricing = Pricing.valueOf(method.toUpperCase(Locale.ROOT));
    Duration limit = Duration.ofNanos((long) (seconds * NANOS));
    Result result = Solver.builder().pricing(pricing).timeLimit(limit).build().solve(problem);
    return new WholeModel.Answer(result.status(), result.plan().orElse(null));
  }

  private static String report(String[] args) throws IOException {
    List<Measurement> runs = new ArrayList<>();
    for (int i = 2; i < args.length; i++) {
      runs.add(Measurement.parse(Files.readString(Path.of(args[i]))));
    }
    return Comparison.report(runs);
  }
}
