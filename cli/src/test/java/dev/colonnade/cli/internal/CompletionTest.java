package dev.colonnade.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "so, solve",
    "solve a.csv --pri, --pricing",
    "solve a.csv --pricing h, hybrid",
    "solve a.csv --lp = h, highs",
    "check a b --bo, --bound",
    "solve a b --bo, ''",
    "generate --layout cl, clustered",
    "solve a.csv --output h, ''"
  })
  void bashCompletesTheLastWord(String words, String expected) throws Exception {
    Path script = Files.writeString(folder.resolve("completion"), Run.of("completion").out());
    String complete =
        ". \"$0\"; COMP_WORDS=(colonnade $1); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _colonnade;"
            + " echo \"${COMPREPLY[*]}\"";
    Process bash =
        new ProcessBuilder(
                Needs.program("bash").toString(), "-c", complete, script.toString(), words)
            .redirectErrorStream(true)
            .start();
    assertThat(new String(bash.getInputStream().readAllBytes(), UTF_8).strip()).isEqualTo(expected);
  }
}
