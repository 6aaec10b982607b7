package dev.colonnade.cli.internal;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Place;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.ProblemFiles;
import dev.colonnade.instances.ProblemFormat;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.instances.internal.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** {@code colonnade convert}. */
final class ConvertCommand implements Command {
  @Override
  public String name() {
    return "convert";
  }

  @Override
  public String summary() {
    return "Write a routing problem in another format, unless that would lose a feature.";
  }

  @Override
  public void declare(Syntax syntax) {
    syntax.parameter("FILE", "The problem.");
    syntax.parameter("OUTPUT", "The file to write.");
    syntax.option("--to", "NAME", "The format to write. Default: by .json, .csv, .xlsx or .vrp.");
    ProblemOptions.declare(syntax);
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws IOException {
    Path file = arguments.files().get(0);
    Path output = arguments.files().get(1);
    ProblemFormat format =
        arguments.choice("--to", ProblemFormat.values()).orElseGet(() -> byExtension(output));
    ProblemOptions reading = ProblemOptions.of(arguments);
    for (Path input : reading.inputs(file)) {
      if (Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
        throw new InputException(
                "", "this is an input, and would be overwritten", "choose another name")
            .at(output.toString(), 0);
      }
    }
    AtomicFiles.requireWritable(output);
    Job job = reading.read(file);
    job.warnings().forEach(terminal::tell);
    if (job.routing().isEmpty()) {
      throw new InputException("", "this is no routing problem", "only those can be converted")
          .at(file.toString(), 0);
    }
    Problem problem = job.routing().get();
    try {
      ProblemFiles.write(output, problem, format, Words.stem(file));
    } catch (InputException e) {
      throw e.file().isPresent() ? e : e.at(output.toString(), 0);
    }
    if (format != ProblemFormat.JSON && Files.isRegularFile(output)) {
      tellOfNewNames(problem, ProblemFiles.read(output, format), terminal);
    }
    return ExitCode.OK;
  }

  private static ProblemFormat byExtension(Path output) {
    for (ProblemFormat format :
        List.of(ProblemFormat.JSON, ProblemFormat.CSV, ProblemFormat.XLSX)) {
      if (Words.hasExtension(output, "." + Words.of(format))) {
        return format;
      }
    }
    if (Words.hasExtension(output, ".vrp")) {
      return ProblemFormat.VRPLIB;
    }
    throw new InputException(
            "--to",
            "the extension names no format",
            "end the name in .json, .csv, .xlsx or .vrp, or give --to")
        .at(output.toString(), 0);
  }

  /** Names are no feature of a problem, but plans and rules files depend on them. */
  private static void tellOfNewNames(Problem before, Problem after, Terminal terminal) {
    if (!stops(before).equals(stops(after))) {
      terminal.tell("the format numbers the stops anew, so plans and rules need the new ids");
    }
    if (!types(before).equals(types(after))) {
      terminal.tell("the format does not keep the names of vehicle types");
    }
  }

  private static List<String> stops(Problem problem) {
    return Stream.concat(problem.depots().stream(), problem.customers().stream())
        .map(Place::id)
        .toList();
  }

  private static List<String> types(Problem problem) {
    return problem.vehicleTypes().stream().map(VehicleType::id).toList();
  }
}
