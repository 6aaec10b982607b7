package dev.colonnade.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the shell launcher in a mock checkout, with a Maven and a Java that only keep a record. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path folder;
  private Path checkout;
  private Path source;

  @BeforeEach
  void mockCheckout() throws IOException {
    checkout = Files.createDirectories(folder.resolve("a checkout"));
    Path launcher = Path.of(System.getProperty("colonnade.root"), "colonnade");
    script(checkout.resolve("colonnade"), Files.readString(launcher));
    source = Files.createDirectories(checkout.resolve("cli/src/main")).resolve("A.java");
    for (Path file :
        List.of(checkout.resolve("pom.xml"), checkout.resolve("cli/pom.xml"), source)) {
      Files.createFile(file);
    }
    Path bin = Files.createDirectories(folder.resolve("a jdk/bin"));
    script(bin.resolve("java"), "#!/bin/sh\nprintf '%s\\n' \"$@\"\nexit 4\n");
    script(
        bin.resolve("mvn"),
        """
        #!/bin/sh
        echo built | tee -a builds
        [ ! -f broken ] || exit 1
        sleep 0.3
        mkdir -p cli/target/dist/lib && cp colonnade cli/target/dist && cd cli/target/dist
        touch lib/cli.jar jvm.options built
        """);
  }

  private static void script(Path file, String text) throws IOException {
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }

  private Spawned start(Path launcher) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(launcher.toString(), "solve", "a file", "*");
    builder.environment().put("JAVA_HOME", folder.resolve("a jdk").toString());
    builder.environment().put("JAVA_OPTS", "-Xmx1g -Da=b");
    builder.environment().put("PATH", folder.resolve("a jdk/bin") + ":" + System.getenv("PATH"));
    return new Spawned(folder, builder);
  }

  private Run launch(Path launcher) throws Exception {
    try (Spawned process = start(launcher)) {
      return process.finish();
    }
  }

  private Run launch() throws Exception {
    return launch(checkout.resolve("colonnade"));
  }

  private List<String> builds() throws IOException {
    return Files.readAllLines(checkout.resolve("builds"));
  }

  @Test
  void worksThroughLinksAndPassesOnArgumentsOptionsAndTheExitCode() throws Exception {
    Files.createSymbolicLink(folder.resolve("first"), Path.of("a checkout/colonnade"));
    Run run = launch(Files.createSymbolicLink(folder.resolve("second"), folder.resolve("first")));
    assertThat(run.code()).isEqualTo(4);
    assertThat(run.err()).contains("built");
    assertThat(run.out().lines().toList())
        .doesNotContain("built")
        .containsSequence("-Xmx1g", "-Da=b")
        .endsWith(Main.class.getName(), "solve", "a file", "*");
  }

  @Test
  void buildsAgainOnlyForANewerSource() throws Exception {
    launch();
    assertThat(launch().err()).isEmpty();
    assertThat(builds()).hasSize(1);
    Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(5)));
    launch();
    assertThat(builds()).hasSize(2);
  }

  @Test
  void twoAtOnceBuildOnce() throws Exception {
    try (Spawned other = start(checkout.resolve("colonnade"))) {
      assertThat(launch().code()).isEqualTo(4);
      assertThat(other.finish().code()).isEqualTo(4);
    }
    assertThat(builds()).hasSize(1);
  }

  @Test
  void aLockLeftByADeadProcessIsTakenOver() throws Exception {
    Process dead = new ProcessBuilder("true").start();
    dead.waitFor();
    Files.writeString(
        Files.createDirectories(checkout.resolve("cli/target")).resolve("build.lock"),
        dead.pid() + "\n");
    assertThat(launch().code()).isEqualTo(4);
  }

  @Test
  void aFailedBuildRunsNothing() throws Exception {
    Files.createFile(checkout.resolve("broken"));
    Run run = launch();
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(checkout.resolve("cli/target/build.lock")).doesNotExist();
  }

  @Test
  void aMovedDistributionRunsWithoutABuild() throws Exception {
    launch();
    Path moved = Files.move(checkout.resolve("cli/target/dist"), folder.resolve("moved"));
    assertThat(launch(moved.resolve("colonnade")).out()).contains("moved/lib/*");
    assertThat(builds()).hasSize(1);
  }
}
