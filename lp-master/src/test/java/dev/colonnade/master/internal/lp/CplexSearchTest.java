package dev.colonnade.master.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class CplexSearchTest {
  @TempDir Path root;

  @Test
  void variablesComeBeforeInstallFoldersAndNewVersionsBeforeOld() throws IOException {
    Path oldest = studio("129", "1290");
    Path old = studio("1210", "12100");
    Path newest = studio("2211", "2211");
    assertThat(search(Map.of()).configured()).isEmpty();
    assertThat(search(Map.of()).anywhere()).isEqualTo(newest);
    Map<String, String> variables = new HashMap<>();
    variables.put("CPLEX_STUDIO_DIR129", root.resolve("CPLEX_Studio129").toString());
    variables.put("CPLEX_STUDIO_DIR1210", root.resolve("CPLEX_Studio1210").toString());
    variables.put("CPLEX_STUDIO_DIR201", root.resolve("uninstalled").toString());
    assertThat(search(variables).anywhere()).isEqualTo(old);
    variables.put("COLONNADE_CPLEX", oldest.toString());
    assertThat(search(variables).anywhere()).isEqualTo(oldest);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void asksPythonLast() throws IOException {
    Path library = file("cplex/_internal/libcplex2220.so");
    Path python =
        Files.writeString(root.resolve("python"), "#!/bin/sh\necho '" + root + "/cplex'\n");
    assertThat(python.toFile().setExecutable(true)).isTrue();
    assertThat(new CplexSearch(Map.of(), List.of(), List.of(python.toString())).anywhere())
        .isEqualTo(library);
  }

  @Test
  void everyFailureSaysHowToGetCplex() throws IOException {
    Path empty = file("libcplex2220.so");
    List<Runnable> failures =
        List.of(
            () -> search(Map.of()).anywhere(),
            () -> search(Map.of("COLONNADE_CPLEX", root.resolve("typo").toString())).configured(),
            () -> CplexLibrary.load(empty));
    for (Runnable failure : failures) {
      assertThatThrownBy(failure::run)
          .isInstanceOf(EngineUnavailableException.class)
          .hasMessageContaining("pip install cplex");
    }
  }

  private CplexSearch search(Map<String, String> variables) {
    return new CplexSearch(variables, List.of(root), List.of(root.resolve("no-python").toString()));
  }

  private Path studio(String version, String library) throws IOException {
    return file("CPLEX_Studio" + version + "/cplex/bin/x86-64_linux/libcplex" + library + ".so");
  }

  private Path file(String name) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.createFile(root.resolve(name));
  }
}
