package dev.colonnade.dp.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.colonnade.network.internal.AllPaths;
import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.RandomNetworks;
import dev.colonnade.network.internal.Rules;
import dev.colonnade.network.internal.StepwiseRule;
import dev.colonnade.network.internal.StepwiseRule.State;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.Workers;
import dev.colonnade.network.internal.pricing.Priced;
import dev.colonnade.network.internal.pricing.Pricer;
import dev.colonnade.network.internal.pricing.PricingRequest;
import dev.colonnade.network.internal.pricing.ReducedCosts;
import dev.colonnade.network.internal.pricing.Relaxation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StepwiseLabelerTest {
  private static final int CASES = 2000;
  private static final Workers WORKERS = new Workers(1);
  private static final Enumeration.Limits NO_LIMITS =
      new Enumeration.Limits(Integer.MAX_VALUE, Integer.MAX_VALUE, Long.MAX_VALUE);

  /** Tasks tire, and their order matters. One rest is due, before a task with an even number. */
  private record Fatigue(int level, boolean rested) implements State {
    @Override
    public long duties() {
      return rested ? 0 : 1;
    }

    @Override
    public void visit(int task, List<State> into) {
      int strain = 3 + task * 5 % 8;
      if (level * 2 / 3 + strain <= 12) {
        into.add(new Fatigue(level * 2 / 3 + strain, rested));
      }
      if (!rested && task % 2 == 0) {
        into.add(new Fatigue(strain, true));
      }
    }

    @Override
    public boolean canEnd() {
      return rested;
    }

    @Override
    public boolean dominates(State other) {
      return other instanceof Fatigue that && rested == that.rested && level <= that.level;
    }
  }

  /** If fussy, it refuses some paths that its states let through. */
  private record Shift(boolean fussy) implements StepwiseRule {
    @Override
    public String name() {
      return "shift";
    }

    @Override
    public State start() {
      return new Fatigue(0, false);
    }

    @Override
    public boolean allows(Path path) {
      List<State> states = List.of(start());
      int digest = 0;
      for (int i = 0; i < path.length(); i++) {
        int task = path.task(i);
        if (task != Graph.NO_TASK) {
          List<State> next = new ArrayList<>();
          states.forEach(state -> state.visit(task, next));
          states = next;
          digest = 7 * digest + task;
        }
      }
      return states.stream().anyMatch(State::canEnd) && !(fussy && digest % 4 == 1);
    }
  }

  private static PricingRequest request(Random random, Shift rule) {
    int tasks = 3 + random.nextInt(6);
    Rules others = random.nextBoolean() ? Rules.NONE : RandomNetworks.rules(random, tasks, false);
    Graph graph =
        RandomNetworks.graph(random, tasks).with(new Rules(others.automata(), List.of(rule)));
    ReducedCosts costs = new ReducedCosts(0, graph, RandomNetworks.duals(random, tasks));
    return new PricingRequest(costs, Relaxation.elementary(tasks), List.of(), 5, Long.MAX_VALUE);
  }

  private static Labeler labeler(PricingRequest request) {
    return new Labeler(request.costs().graph().vertexCount(), WORKERS, 1 << 26);
  }

  @Test
  void theLeastReducedCostIsFoundAtOnceOrByStages() {
    int bound = 0;
    int staged = 0;
    for (int seed = 0; seed < CASES; seed++) {
      Shift rule = new Shift(false);
      PricingRequest request = request(new Random(seed), rule);
      double least = AllPaths.leastReducedCost(request.costs());
      long[] work = new long[2];
      for (int hasty = 0; hasty < 2; hasty++) {
        Priced priced =
            new StepwiseLabeler(rule, labeler(request), hasty == 0 ? 1000 : 0)
                .stage(Stage.EXACT)
                .price(request, Stop.NEVER);
        assertThat(priced.lowerBound()).as("seed %d", seed).isCloseTo(least, within(1e-6));
        assertThat(priced.paths().isEmpty()).isEqualTo(least >= Pricer.NEGATIVE);
        assertThat(priced.paths()).allMatch(rule::allows);
        work[hasty] = priced.work();
      }
      double relaxed = labeler(request).stage(Stage.EXACT).price(request, Stop.NEVER).lowerBound();
      bound += relaxed < least - 1e-3 ? 1 : 0;
      staged += work[0] != work[1] ? 1 : 0;
    }
    assertThat(bound).as("cases in which the rule binds").isGreaterThan(100);
    assertThat(staged).as("cases that went by stages").isGreaterThan(CASES / 10);
  }

  @Test
  void enumerationListsTheCheapestLegalPathOverEachTaskSet() {
    int listed = 0;
    for (int seed = 0; seed < CASES; seed++) {
      PricingRequest request = request(new Random(seed), new Shift(seed % 2 == 0));
      Graph graph = request.costs().graph();
      Completion completion = labeler(request).within(request, 1e6, Stop.NEVER).orElseThrow();
      RouteList routes =
          completion.enumerate(graph, List.of(), 1, NO_LIMITS).routes().orElseThrow();
      assertThat(cheapest(IntStream.range(0, routes.size()).mapToObj(routes::path)))
          .as("seed %d", seed)
          .isEqualTo(cheapest(AllPaths.elementary(0, graph).stream()));
      listed += routes.size();
    }
    assertThat(listed).isGreaterThan(5 * CASES);
  }

  private static Map<Object, Long> cheapest(Stream<Path> paths) {
    return paths.collect(
        Collectors.toMap(Path::tasks, path -> Math.round(1e6 * path.cost()), Math::min));
  }
}
