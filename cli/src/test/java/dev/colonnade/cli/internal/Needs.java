package dev.colonnade.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** What a fresh machine may lack. A test without it skips, or fails under COLONNADE_REQUIRE_ALL. */
public final class Needs {
  private Needs() {}

  public static void require(boolean present, String what) {
    if (Boolean.parseBoolean(System.getenv("COLONNADE_REQUIRE_ALL"))) {
      assertThat(present).as("%s is needed", what).isTrue();
    }
    assumeTrue(present, what + " is missing");
  }

  public static Path program(String name) {
    Optional<Path> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    require(found.isPresent(), name + " on the PATH");
    return found.orElseThrow();
  }

  /** The folder of the public instances. */
  public static Path benchmarks() {
    String beside = System.getProperty("colonnade.root") + "/../shared/benchmarks";
    Path folder = Path.of(System.getenv().getOrDefault("COLONNADE_BENCHMARKS", beside));
    require(Files.isDirectory(folder), "the folder of public instances");
    return folder;
  }
}
