package dev.colonnade.cli.internal;

import dev.colonnade.cli.internal.output.Proof;
import dev.colonnade.hybrid.Event;
import dev.colonnade.hybrid.Replanner;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.ProblemFiles;
import dev.colonnade.instances.ProblemFormat;
import dev.colonnade.instances.internal.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Feeds a replanner its events, saves after each, and reports the day. */
final class DayRun {
  private final Arguments arguments;
  private final Terminal terminal;
  private final OutputFiles outputs;
  private final String name;
  private int shown;
  private boolean written = true;

  /** Vets the files to be written, so that no step is lost to them. */
  DayRun(Arguments arguments, Terminal terminal) throws IOException {
    this.arguments = arguments;
    this.terminal = terminal;
    name = Words.stem(arguments.files().get(0));
    List<Path> others = ProblemOptions.of(arguments).inputs(arguments.files().get(0));
    Stream.of("--events", "--initial").map(arguments::paths).forEach(others::addAll);
    outputs = new OutputFiles(arguments.paths("--output"), others);
    others.addAll(arguments.paths("--output"));
    for (String option : List.of("--state", "--final-problem")) {
      for (Path file : arguments.paths(option)) {
        for (Path other : others) {
          if (isSame(file, other)) {
            throw new InputException(option, file + " is in use already", "choose another name");
          }
        }
        AtomicFiles.requireWritable(file);
        others.add(file);
      }
    }
  }

  private static boolean isSame(Path file, Path other) throws IOException {
    return (Files.exists(file) && Files.exists(other))
        ? Files.isSameFile(file, other)
        : file.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }

  /** Returns the exit code. A step that Ctrl-C cuts short is neither saved nor reported. */
  int drive(Replanner day, List<Event> events) throws IOException {
    shown = arguments.has("--resume") ? day.steps().size() : 0;
    outputs.fit(DayReport.of(day).job(), false, terminal);
    DayReport report = keep(day);
    List<Runnable> moves = new ArrayList<>();
    events.forEach(event -> moves.add(() -> day.submit(event)));
    moves.add(() -> day.nextReview().ifPresent(day::advanceTo));
    for (int i = 0; i < moves.size() && !terminal.interrupt().isCancelled(); i++) {
      moves.get(i).run();
      report = terminal.interrupt().isCancelled() ? report : keep(day);
    }
    if (arguments.has("--hindsight") && !terminal.interrupt().isCancelled()) {
      report = report.with(day.hindsight());
    }
    terminal
        .out()
        .print(arguments.has("--json") ? report.json(name, terminal) : report.text(terminal));
    write(report);
    return written ? ExitCode.of(report.result().status()) : ExitCode.BAD_INPUT;
  }

  private DayReport keep(Replanner day) throws IOException {
    DayReport report = DayReport.of(day);
    arguments.path("--state").ifPresent(day::save);
    for (Path file : arguments.paths("--final-problem")) {
      ProblemFiles.write(file, report.problem(), ProblemFormat.JSON, name);
    }
    if (report.result().plan().isPresent()) {
      write(report);
    }
    for (; shown < report.steps().size() && !arguments.has("--quiet"); shown++) {
      terminal.err().println(DayReport.line(report.steps().get(shown)));
    }
    return report;
  }

  private void write(DayReport report) throws IOException {
    String json = outputs.needJson() ? report.json(name, terminal) : "";
    Job job = report.job();
    Proof proof =
        Report.of(report.result(), new Trace(), terminal)
            .proof(
                job,
                "This holds for the last step, among the plans that keep what was fixed by then.");
    written =
        outputs.write(
            new OutputFiles.Content(name, job, report.result().plan(), proof, json), terminal);
  }
}
