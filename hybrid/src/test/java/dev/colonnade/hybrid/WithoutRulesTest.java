package dev.colonnade.hybrid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.hybrid.internal.translation.Translation;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Rule;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Resource;
import dev.colonnade.network.internal.Rules;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** A problem without rules pays nothing for them: their code is not even loaded. */
class WithoutRulesTest {
  /** The classes that judge a route or a label by a rule, in the solver and in the checker. */
  private static final List<String> RULE_CODE =
      List.of(
          "Dfa",
          "Duty",
          "DriverState",
          "Scheduler",
          "StepwiseSearch",
          "AutomataPropagator",
          "OpaqueRules",
          "TimetableSearch");

  private static Problem problem() {
    Random random = new Random(1);
    Problem.Builder builder =
        Problem.builder()
            .depot("hub", d -> d.at(50, 50).window(0, 400))
            .vehicles("van", v -> v.capacity(20));
    for (int i = 0; i < 12; i++) {
      int ready = 80 + random.nextInt(150);
      builder.customer(
          "c" + i,
          c -> c.at(random.nextInt(100), random.nextInt(100)).demand(5).window(ready, ready + 60));
    }
    return builder.build();
  }

  /** Runs within a {@link Recorder}. */
  public static final class Solve implements Consumer<Boolean> {
    @Override
    public void accept(Boolean withRules) {
      List<Rule> rules =
          withRules ? List.of(Rule.apart("c1", "c2"), Rule.driverBreak(10, 100, 200)) : List.of();
      Result result = Solver.builder().build().solve(problem().withRules(rules));
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    }
  }

  /** Loads the project's classes afresh, and notes their simple names. */
  private static final class Recorder extends ClassLoader {
    final Set<String> loaded = ConcurrentHashMap.newKeySet();

    Recorder() {
      super(WithoutRulesTest.class.getClassLoader());
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      if (!name.startsWith("dev.colonnade.")) {
        return super.loadClass(name, resolve);
      }
      Class<?> known = findLoadedClass(name);
      if (known != null) {
        return known;
      }
      try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
        if (in == null) {
          throw new ClassNotFoundException(name);
        }
        byte[] bytes = in.readAllBytes();
        loaded.add(name.substring(name.lastIndexOf('.') + 1));
        return defineClass(name, bytes, 0, bytes.length, Solve.class.getProtectionDomain());
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }

  @Test
  void theGraphHasNothingForRules() {
    Graph graph = Translation.of(problem()).network().graph(0);
    assertThat(graph.rules()).isSameAs(Rules.NONE);
    assertThat(graph.vertexCount()).isEqualTo(14);
    assertThat(graph.resources()).extracting(Resource::name).hasSize(2).doesNotContain("stops");
  }

  @Test
  @SuppressWarnings("unchecked")
  void noCodeOfRulesIsLoaded() throws ReflectiveOperationException {
    Recorder recorder = new Recorder();
    Consumer<Boolean> solve =
        (Consumer<Boolean>)
            recorder.loadClass(Solve.class.getName()).getConstructor().newInstance();
    solve.accept(false);
    assertThat(recorder.loaded).contains("Labeler").doesNotContainAnyElementsOf(RULE_CODE);
    solve.accept(true);
    assertThat(recorder.loaded).contains("Dfa", "Duty", "DriverState", "StepwiseSearch");
  }
}
