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
import java.util.ArrayList;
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
    this.files = new ArrayList<>(files);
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

  /** Refuses, or else skips, a file whose format cannot hold the plans of this problem. */
  void fit(Job job, boolean skip, Terminal terminal) {
    for (Path file : List.copyOf(files)) {
      Optional<String> fault = misfit(kind(file), job);
      if (fault.isPresent()) {
        if (!skip) {
          throw refusal(file, fault.get(), "choose .json, .csv, .xlsx or .html");
        }
        files.remove(file);
      } else if (kind(file) == Kind.GEOJSON
          && job.outline(Optional.empty()).ground() == Outline.Ground.PLANE) {
        terminal.tell(file + " will hold x and y, which a map takes for longitude and latitude");
      }
    }
  }

  private static Optional<String> misfit(Kind kind, Job job) {
    if (kind == Kind.SOL && !job.hasSol()) {
      return Optional.of("a .sol file holds only the plans of routing problems");
    }
    if (kind == Kind.GEOJSON && !job.outline(Optional.empty()).hasCoordinates()) {
      return Optional.of("GeoJSON needs coordinates for every stop");
    }
    return Optional.empty();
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
