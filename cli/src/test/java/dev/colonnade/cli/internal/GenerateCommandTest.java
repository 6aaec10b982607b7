package dev.colonnade.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.instances.ProblemFiles;
import dev.colonnade.instances.ProblemFormat;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateCommandTest {
  @TempDir Path folder;

  @Test
  void theSeedAndLayoutDecideTheProblem() {
    String first = Run.of("generate", "--seed", 7).out();
    assertThat(Run.of("generate", "--seed", 7).out()).isEqualTo(first);
    assertThat(Run.of("generate", "--seed", 8).out().lines().skip(1).toList())
        .isNotEqualTo(first.lines().skip(1).toList());
    assertThat(Run.of("generate", "--seed", 7, "--layout", "random").out().lines().skip(1).toList())
        .isNotEqualTo(first.lines().skip(1).toList());
  }

  @ParameterizedTest
  @CsvSource({"a.txt, SOLOMON", "a.vrp, VRPLIB"})
  void theFileReadsBackInTheFormatOfItsExtension(String name, ProblemFormat format) {
    Path file = folder.resolve(name);
    assertThat(Run.of("generate", "--customers", 12, "--output", file))
        .isEqualTo(new Run(0, "", ""));
    assertThat(ProblemFiles.read(file, format).customers()).hasSize(12);
  }
}
