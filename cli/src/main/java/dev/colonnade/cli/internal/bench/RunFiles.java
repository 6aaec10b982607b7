package dev.colonnade.cli.internal.bench;

import java.nio.file.Path;

/** Where things lie in a folder of results. */
record RunFiles(Path folder) {
  Path results() {
    return folder.resolve("results.csv");
  }

  Path record() {
    return folder.resolve("run.json");
  }

  Path report() {
    return folder.resolve("report.html");
  }

  Path plans() {
    return folder.resolve("plans");
  }

  Path logs() {
    return folder.resolve("logs");
  }

  /** Holds a file for each row that {@link #results} may still lack. */
  Path inbox() {
    return folder.resolve(".inbox");
  }

  Path slurm() {
    return folder.resolve("slurm");
  }

  Path plan(String label, String extension) {
    return plans().resolve(label + extension);
  }

  Path log(String label, String extension) {
    return logs().resolve(label + extension);
  }

  Path row(String label) {
    return inbox().resolve(label + ".csv");
  }
}
