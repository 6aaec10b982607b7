package dev.colonnade.cli.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.cli.internal.Needs;
import dev.colonnade.cli.internal.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublishedSetsTest {
  @TempDir Path out;

  @Test
  void eachFamilyMeetsItsKnownValues(@TempDir Path folder) throws IOException {
    Path sets = Needs.benchmarks();
    List<String> lines = new ArrayList<>(Files.readAllLines(sets.resolve("optima.csv")));
    lines.removeIf(line -> line.matches("crew-orlib,csp50,50,\\d+,(29|30|31),.*"));
    Path known = Files.write(folder.resolve("known.csv"), lines);
    Stream<Path> files =
        Stream.of("crew-orlib/csp50.txt", "mdvsp/n50m2s0.zip", "tsptw/rc_201.1.txt")
            .map(sets::resolve);
    Stream<Object> words = Stream.of("bench", "--out", out, "--jobs=2", "--expected", known);
    Run run = Run.of(Stream.concat(words, files).toArray());
    assertThat(run.code()).as(run.toString()).isZero();
    List<Row> rows = CsvTable.read(out.resolve("results.csv"), Row.COLUMNS, row -> row);
    assertThat(rows).extracting(row -> row.get("verdict")).containsOnly("confirmed");
    assertThat(rows)
        .extracting(row -> row.get("label"))
        .startsWith("csp50-k27", "csp50-k28", "n50m2s0");
  }
}
