package dev.colonnade.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModellingManualTest {
  @Test
  void theExamplesPrintWhatThePageSays(@TempDir Path folder)
      throws IOException, InterruptedException {
    String page = Files.readString(Samples.root().resolve("docs/modelling.md"));
    StringBuilder program =
        new StringBuilder("import dev.colonnade.instances.*; import java.util.*;");
    program.append("class Manual { public static void main(String[] arguments) {");
    String[] blocks = page.split("```java", -1);
    for (int i = 1; i < blocks.length; i++) {
      program.append(blocks[i], 0, blocks[i].indexOf("```"));
    }
    Path source = Files.writeString(folder.resolve("Manual.java"), program.append("}}"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    Process process =
        new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-cp", classes, source.toString())
            .redirectError(folder.resolve("errors.txt").toFile())
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(Files.readString(folder.resolve("errors.txt"))).isZero();
    assertThat(output.lines())
        .hasSize(3)
        .allSatisfy(line -> assertThat(page).contains("// " + line + "\n"));
  }
}
