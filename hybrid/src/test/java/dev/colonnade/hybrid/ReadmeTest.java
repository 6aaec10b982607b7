package dev.colonnade.hybrid;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeTest {
  @Test
  void theFirstProgramCompilesAndPrintsWhatTheReadmeSays(@TempDir Path folder) throws Exception {
    String readme = Files.readString(Path.of(System.getProperty("colonnade.root"), "README.md"));
    int start = readme.indexOf("```java") + "```java".length();
    Path source =
        Files.writeString(
            folder.resolve("FirstPlan.java"),
            readme.substring(start, readme.indexOf("```", start)));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), source.toString())
            .redirectError(folder.resolve("errors.txt").toFile())
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(Files.readString(folder.resolve("errors.txt"))).isZero();
    assertThat(output.lines())
        .hasSize(3)
        .allSatisfy(line -> assertThat(readme).contains("`" + line + "`"));
  }
}
