package dev.colonnade.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.hybrid.plugin.Plugin;
import dev.colonnade.hybrid.plugin.PricerPlugin;
import dev.colonnade.hybrid.plugin.PricingProblem;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VariantCommandsTest {
  private static final Path ROOT = Path.of(System.getProperty("colonnade.root"));
  private static final Path SMALL = ROOT.resolve("instances/examples/random-12.vrp");

  @TempDir Path folder;

  /** Found through the jars that these tests write. */
  public static final class Broken implements PricerPlugin {
    @Override
    public String name() {
      return "broken";
    }

    @Override
    public List<int[]> price(PricingProblem pricing) {
      throw new IllegalStateException("no routes today");
    }
  }

  private Path jar(String service) throws IOException {
    Path jar = folder.resolve("plugin.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("META-INF/services/" + Plugin.class.getName()));
      out.write(service.getBytes(StandardCharsets.UTF_8));
    }
    return jar;
  }

  @Test
  void theManualsCommandsRun() throws IOException {
    List<String> commands =
        Files.readAllLines(ROOT.resolve("docs/variants.md")).stream()
            .filter(line -> line.matches("\\./colonnade (solve|replay) .*"))
            .toList();
    assertThat(commands).hasSize(3);
    for (String command : commands) {
      Run run =
          Run.of(
              Stream.of(command.split(" "))
                  .skip(1)
                  .map(word -> word.contains("/") ? ROOT.resolve(word) : word)
                  .toArray());
      assertThat(run.code()).as(command).isZero();
      assertThat(run.out()).containsPattern("optimal|CP nodes");
    }
  }

  @Test
  void wrongChoicesAreRefusedByName() {
    Run.of("solve", SMALL, "--relaxation", "ng").assertRefused("--relaxation", "ng-N");
    Run.of("solve", SMALL, "--relaxation", "9-cycle").assertRefused("from 2 to 8");
    Run.of("solve", SMALL, "--relaxation", "cycles", "--pricing", "cp")
        .assertRefused("relaxation cycles", "pricing cp");
    Run.of("solve", ROOT.resolve("instances/examples/trips-40.csv"), "--quiet", "--method", "kolen")
        .assertRefused("routing problem");
    Run.of(
            "compare",
            SMALL,
            "--method",
            "kolen,choco",
            "--labeling",
            "setting",
            "--out",
            folder.resolve("out"))
        .assertRefused("labeling setting", "method kolen");
    Run.of("replay", SMALL, "--pricers", "forward:2-cycle").assertRefused("labeling forward");
  }

  @Test
  void recordedDualsReplayAlikeAndOnlyOnTheirProblem() throws IOException {
    Path duals = folder.resolve("duals.json");
    Run first = Run.of("replay", SMALL, "--pricers", "forward,cp", "--record", duals, "--json");
    Run second = Run.of("replay", SMALL, "--pricers", "forward,cp", "--duals", duals, "--json");
    assertThat(first.out())
        .containsPattern("\"labels\": ?[1-9]")
        .containsPattern("\"cpNodes\": ?[1-9]");
    assertThat(second.out().replaceAll("\"seconds\":[^,]*", ""))
        .isEqualTo(first.out().replaceAll("\"seconds\":[^,]*", ""));
    Run.of("replay", SMALL, "--customers", "5", "--duals", duals).assertRefused("another problem");
    Files.writeString(duals, Files.readString(duals).replaceFirst("\"vehicles\": \\[", "$0 1, "));
    Run.of("replay", SMALL, "--duals", duals).assertRefused("duals.json", "2 duals");
  }

  @Test
  void aPluginThatThrowsIsNamedAndGivesNoStatus() throws IOException {
    Run run = Run.of("solve", SMALL, "--json", "--plugin-jar", jar(Broken.class.getName()));
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("colonnade: the plug-in broken threw", "no routes today");
  }

  @Test
  void aJarWithoutThePluginIsRefused() throws IOException {
    Run.of("solve", SMALL, "--plugin-jar", SMALL).assertRefused("is no jar");
    Run.of("solve", SMALL, "--plugin", "mine").assertRefused("has no plug-in");
    Run.of("solve", SMALL, "--plugin-jar", jar(Broken.class.getName()), "--plugin", "mine")
        .assertRefused("choose from broken");
    Files.delete(folder.resolve("plugin.jar"));
    Run.of("solve", SMALL, "--plugin-jar", jar("no.Such"))
        .assertRefused("cannot be loaded", "no.Such");
  }
}
