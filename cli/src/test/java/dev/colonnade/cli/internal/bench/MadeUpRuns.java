package dev.colonnade.cli.internal.bench;

import dev.colonnade.cli.internal.Figures;
import dev.colonnade.cli.internal.Json;
import dev.colonnade.cli.internal.SolveOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Rows that no solver made, for a report whose numbers are known or whose size is large. */
final class MadeUpRuns {
  static final double LIMIT = 63;

  private final Study study;
  private final RunFiles files;
  private final List<Row> rows = new ArrayList<>();

  MadeUpRuns(Path folder, String title, List<Long> seeds, String... names) throws IOException {
    SolveOptions options = SolveOptions.parse(List.of("--time-limit=" + LIMIT), folder);
    List<Configuration> configurations =
        Arrays.stream(names).map(name -> new Configuration(name, options)).toList();
    study = new Study(title, configurations, seeds, 1);
    files = new RunFiles(folder);
    Files.createDirectories(files.plans());
    new RunRecord(study.settings(), List.of()).write(files.record());
  }

  /** A run with a plan of cost 100, and a root bound of 98. */
  Row add(String instance, int configuration, String status, double seconds) {
    Row row =
        new Row()
            .set("instance", instance)
            .set("sha256", instance)
            .set("configuration", study.configurations().get(configuration).name())
            .set("label", "run" + rows.size())
            .set("seed", 0)
            .set("repeat", 1)
            .set("runner", "jobs=1")
            .set("status", status)
            .set("objective", 100)
            .set("lower_bound", status.equals("optimal") ? 100 : 99)
            .set("root_bound", 98)
            .set("nodes", 3)
            .set("seconds", Figures.fixed(seconds, 3))
            .set("seconds_pricing", Figures.fixed(seconds / 2, 3))
            .set("seconds_master", Figures.fixed(seconds / 4, 3))
            .set("columns_dp", 300)
            .set("columns_cp", 100 * configuration);
    rows.add(row);
    return row;
  }

  /** Every configuration with every seed on so many instances, each with a full trace. */
  void fill(int instances) throws IOException {
    Random random = new Random(1);
    for (int i = 0; i < instances; i++) {
      double hardness = 1 + 1.5 * random.nextGaussian();
      for (long seed : study.seeds()) {
        for (int c = 0; c < study.configurations().size(); c++) {
          double seconds =
              Math.min(LIMIT, 0.3 + Math.exp(hardness + 0.4 * c + 0.5 * random.nextGaussian()));
          Row row = add("i" + i, c, seconds < LIMIT ? "optimal" : "feasible", seconds);
          row.set("seed", seed).set("root_bound", 100 - (c + 1) * random.nextDouble());
          List<List<?>> trace = new ArrayList<>();
          for (int point = 1; point <= 64; point++) {
            trace.add(
                List.of(
                    Figures.fixed(seconds * point / 65, 3),
                    Figures.fixed(99 - 20.0 / point, 7),
                    Figures.fixed(100 + 9.0 / point, 1)));
          }
          Files.writeString(
              files.plan(row.get("label"), ".json"),
              Json.indented(Map.of("stats", Map.of("trace", trace))));
        }
      }
    }
  }

  Path report() throws IOException {
    StudyReport.write(study, rows, Agreement.breaches(rows), files);
    return files.report();
  }
}
