package dev.colonnade.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.colonnade.instances.Checker;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.ProblemFiles;
import dev.colonnade.instances.RuleFiles;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of docs/rules.md as they stand there. */
class RulesManualTest {
  private static final Path ROOT = Path.of(System.getProperty("colonnade.root"));

  @TempDir Path folder;

  private static List<String> blocks(String language) throws IOException {
    String page = Files.readString(ROOT.resolve("docs/rules.md")).replace("\r", "");
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(page)
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  private static Problem example() {
    return ProblemFiles.read(ROOT.resolve("instances/examples/clustered-25.txt"));
  }

  @Test
  void theRulesFileHasAnOptimumThatTheRulesMakeDearer() throws IOException {
    Path file = Files.writeString(folder.resolve("rules.json"), blocks("json").get(0));
    Problem free = example();
    Problem problem = free.withRules(RuleFiles.read(file, free));
    assertThat(problem.rules()).extracting(Object::getClass).doesNotHaveDuplicates().hasSize(12);
    Solver solver = Solver.builder().build();
    Result result = solver.solve(problem);
    assertThat(result.status()).as("%s", result).isEqualTo(Status.OPTIMAL);
    assertThat(result.plan().orElseThrow().routes()).allMatch(route -> route.breaks().size() == 1);
    assertThat(Checker.check(problem, solver.solve(free).plan().orElseThrow()).feasible())
        .isFalse();
  }

  @Test
  void aMisspeltTypeGivesTheMessageShown() throws IOException {
    String text = blocks("json").get(0).replace("apart", "aprat");
    Path file = Files.writeString(folder.resolve("rules.json"), text);
    assertThatThrownBy(() -> RuleFiles.read(file, example()))
        .hasMessageEndingWith(blocks("text").get(0).strip());
  }

  @Test
  void eachJavaExampleGivesTheResultInItsLastComment() throws Exception {
    List<String> blocks = blocks("java");
    assertThat(blocks).filteredOn(code -> code.contains("RouteRule")).isNotEmpty();
    StringBuilder source = new StringBuilder();
    source.append("import dev.colonnade.hybrid.*; import dev.colonnade.instances.*;");
    source.append("import org.chocosolver.solver.Model;");
    source.append("import org.chocosolver.solver.variables.IntVar; public class Manual {");
    for (int i = 1; i < blocks.size(); i++) {
      assertThat(blocks.get(i).lines()).hasSizeLessThan(20);
      source.append("public static Result example").append(i).append("() {\n");
      source.append(blocks.get(0)).append(blocks.get(i)).append("return result; }");
    }
    Path file = Files.writeString(folder.resolve("Manual.java"), source.append('}'));
    String classPath = System.getProperty("java.class.path");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classPath, file.toString()))
        .isZero();
    URL[] urls = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(urls, getClass().getClassLoader())) {
      for (int i = 1; i < blocks.size(); i++) {
        String code = blocks.get(i);
        Object result = loader.loadClass("Manual").getMethod("example" + i).invoke(null);
        assertThat(result.toString())
            .startsWith(code.substring(code.lastIndexOf("// ") + 3).strip());
      }
    }
  }
}
