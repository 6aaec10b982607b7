package dev.colonnade.cli.internal;

import dev.colonnade.hybrid.Event;
import dev.colonnade.hybrid.EventFiles;
import dev.colonnade.hybrid.Replanner;
import dev.colonnade.hybrid.Solver;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** {@code colonnade replan}. */
final class ReplanCommand implements Command {
  private static final double MOST = 1e13;
  private static final List<String> POLICY =
      List.of("--period", "--taxi-cost", "--stability", "--bound-goods", "--initial");

  @Override
  public String name() {
    return "replan";
  }

  @Override
  public String summary() {
    return "Drive a day, and replan it as events arrive. A time limit is that of each step.";
  }

  @Override
  public void declare(Syntax syntax) {
    syntax.parameter("FILE", "The problem.");
    syntax.option("--events", "FILE", "What happens during the day, as JSON.");
    syntax.option("--generate-events", "N", "Print N random events for the problem, and stop.");
    syntax.option("--period", "TIME", "Replan at the multiples of this. Default: at each event.");
    syntax.option("--taxi-cost", "COST", "Send what does not fit by taxi. Default: reject it.");
    syntax.option("--stability", "COST", "The penalty for moving a request to another vehicle.");
    syntax.flag("--bound-goods", "Keep each demand on the vehicle that left the depot with it.");
    syntax.flag("--hindsight", "Add the optimum had everything been known, and the gap to it.");
    syntax.option("--state", "FILE", "Save the state here after each step.");
    syntax.flag("--resume", "Go on from the state, after the events that it has taken in.");
    syntax.option("--final-problem", "FILE", "Write the problem as the events leave it, as JSON.");
    syntax.flag("--cold", "Solve each step from nothing.");
    ProblemOptions.declare(syntax);
    SearchOptions.declare(syntax);
    syntax.repeatableOption(
        "--output",
        "FILE",
        "Also write a " + OutputFiles.EXTENSIONS + " file after each step; may be repeated.");
    syntax.flag("--json", "Print the result as one JSON object.");
    syntax.flag("--quiet", "Show no progress.");
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws IOException {
    Path file = arguments.files().get(0);
    Replanner.Builder builder = builder(arguments, terminal);
    Job job = ProblemOptions.of(arguments).read(file);
    if (job.routing().isEmpty()) {
      throw new InputException("", "only routes can be replanned", "give a routing problem")
          .at(file.toString(), 0);
    }
    job.warnings().forEach(terminal::tell);
    Problem problem = job.routing().get();
    Optional<Integer> count = arguments.count("--generate-events", 0);
    if (count.isPresent() == arguments.has("--events")) {
      throw new InputException(
          "--events", "the events are missing, or given twice", "give it or --generate-events");
    }
    if (count.isPresent()) {
      long seed = arguments.whole("--seed", Long.MIN_VALUE, Long.MAX_VALUE).orElse(0L);
      terminal.out().print(EventFiles.generate(problem, count.get(), seed));
      return ExitCode.OK;
    }
    List<Event> events = EventFiles.read(arguments.path("--events").orElseThrow(), problem);
    DayRun run = new DayRun(arguments, terminal);
    Replanner day =
        arguments.has("--resume") ? resume(builder, arguments) : start(builder, job, arguments);
    List<String> taken = day.events();
    List<String> labels = events.stream().map(Event::toString).toList();
    boolean repeats =
        labels.size() >= taken.size() && labels.subList(0, taken.size()).equals(taken);
    return run.drive(day, events.subList(repeats ? taken.size() : 0, events.size()));
  }

  private static Replanner.Builder builder(Arguments arguments, Terminal terminal) {
    Solver.Builder solver = SearchOptions.builder(arguments).cancellation(terminal.interrupt());
    SearchOptions.timeLimit(arguments)
        .ifPresent(seconds -> solver.timeLimit(Duration.ofNanos((long) (1e9 * seconds))));
    Replanner.Builder builder = Replanner.builder().solver(solver.build());
    arguments.number("--period", MOST, "give a time of 0 or more").ifPresent(builder::period);
    arguments.number("--taxi-cost", MOST, "give a cost of 0 or more").ifPresent(builder::taxiCost);
    arguments.number("--stability", MOST, "give a cost of 0 or more").ifPresent(builder::stability);
    return builder.boundGoods(arguments.has("--bound-goods")).reuse(!arguments.has("--cold"));
  }

  private static Replanner start(Replanner.Builder builder, Job job, Arguments arguments) {
    Optional<Plan> initial = arguments.path("--initial").map(job::readPlan);
    try {
      return initial.isPresent()
          ? builder.start(job.routing().orElseThrow(), initial.get())
          : builder.start(job.routing().orElseThrow());
    } catch (InputException e) {
      throw e.at(arguments.files().get(0).toString(), 0);
    }
  }

  private static Replanner resume(Replanner.Builder builder, Arguments arguments) {
    for (String option : POLICY) {
      if (arguments.has(option)) {
        throw new InputException(
            option, "a resumed day keeps what its state holds", "leave it out");
      }
    }
    return builder.restore(
        arguments
            .path("--state")
            .orElseThrow(() -> new InputException("--resume", "no state is named", "add --state")));
  }
}
