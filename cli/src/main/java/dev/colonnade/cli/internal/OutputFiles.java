package dev.colonnade.cli.internal;

import dev.colonnade.cli.internal.output.GeoJson;
import dev.colonnade.cli.internal.output.Outline;
import dev.colonnade.cli.internal.output.PlanPage;
import dev.colonnade.cli.internal.output.PlanTables;
import dev.colonnade.cli.internal.output.Proof;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.internal.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The files of {@code solve --output}, vetted before the solve so that none of it is lost. */
final class OutputFiles {
  static final String EXTENSIONS = ".json, .sol, .csv, .xlsx, .geojson or .html";

  /** Each is named as its extension. */
  private enum Kind {
    JSON,
    SOL,
    CSV,
    XLSX,
    GEOJSON,
    HTML
  }

  private final List<Path> files;

  OutputFiles(List<Path> files, List<Path> inputs) throws IOException {
    this.files = List.copyOf(files);
    for (Path file : files) {
      for (Path input : inputs) {
        if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
          throw refusal(file, "this is an input, and would be overwritten", "choose another name");
        }
      }
      kind(file);
      AtomicFiles.requireWritable(file);
    }
  }

  private static Kind kind(Path file) {
    for (Kind kind : Kind.values()) {
      if (Words.hasExtension(file, "." + Words.of(kind))) {
        return kind;
      }
    }
    throw refusal(file, "the extension names no format", "end the name in " + EXTENSIONS);
  }

  /** Refuses a file whose format cannot hold the plans of this problem. */
  void requireFit(Job job, Terminal terminal) {
    String cure = "choose .json, .csv, .xlsx or .html";
    for (Path file : files) {
      if (kind(file) == Kind.SOL && !job.hasSol()) {
        throw refusal(file, "a .sol file holds only the plans of routing problems", cure);
      }
      if (kind(file) == Kind.GEOJSON) {
        Outline bare = job.outline(Optional.empty());
        if (!bare.hasCoordinates()) {
          throw refusal(file, "GeoJSON needs coordinates for every stop", cure);
        }
        if (bare.ground() == Outline.Ground.PLANE) {
          terminal.tell(file + " will hold x and y, which a map takes for longitude and latitude");
        }
      }
    }
  }

  /** What the files are made of; {@code json} is needed only if {@link #needJson}. */
  record Content(String name, Job job, Optional<Plan> plan, Proof proof, String json) {}

  boolean needJson() {
    return files.stream().anyMatch(file -> kind(file) == Kind.JSON);
  }

  /** Tries every file, and returns whether none failed. */
  boolean write(Content content, Terminal terminal) throws IOException {
    boolean written = true;
    for (Path file : files) {
      Kind kind = kind(file);
      try {
        if (content.plan.isEmpty() && kind != Kind.JSON && kind != Kind.HTML) {
          terminal.tell(file + " is not written, since there is no plan");
        } else {
          write(file, content);
        }
      } catch (InputException e) {
        terminal.tell(String.valueOf(e.getMessage()));
        written = false;
      }
    }
    return written;
  }

  private static void write(Path file, Content content) throws IOException {
    String name = content.name;
    Job job = content.job;
    Optional<Plan> plan = content.plan;
    Proof proof = content.proof;
    switch (kind(file)) {
      case JSON -> AtomicFiles.write(file, content.json);
      case SOL -> job.writeSol(file, plan.orElseThrow());
      case CSV -> AtomicFiles.write(file, new PlanTables(job.outline(plan)).csv());
      case XLSX -> AtomicFiles.write(file, new PlanTables(job.outline(plan)).workbook(name, proof));
      case GEOJSON -> AtomicFiles.write(file, GeoJson.text(job.outline(plan), proof));
      case HTML ->
          AtomicFiles.write(file, PlanPage.html(name, job.summary(), job.outline(plan), proof));
    }
  }

  private static InputException refusal(Path file, String fault, String cure) {
    return new InputException("--output", fault, cure).at(file.toString(), 0);
  }
}
