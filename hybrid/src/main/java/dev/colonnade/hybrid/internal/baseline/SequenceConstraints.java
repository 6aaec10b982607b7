package dev.colonnade.hybrid.internal.baseline;

import dev.colonnade.instances.Rule;
import dev.colonnade.instances.internal.StopPattern;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.RunAutomaton;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.IntVar;

/** The rules about which stops a route has, and in what order, in the whole-problem model. */
final class SequenceConstraints {
  private final Routes routes;
  private final Model model;
  private final WholeData data;

  SequenceConstraints(Routes routes) {
    this.routes = routes;
    model = routes.model;
    data = routes.data;
  }

  /** Posts the rule if it is of this kind. */
  void post(Rule rule) {
    if (rule instanceof Rule.Apart apart && apart.stops().size() > 1) {
      model.allDifferent(of(routes.route, apart.stops())).post();
    } else if (rule instanceof Rule.Together together && together.stops().size() > 1) {
      IntVar[] all = of(routes.route, together.stops());
      IntStream.range(1, all.length).forEach(i -> model.arithm(all[i - 1], "=", all[i]).post());
    } else if (rule instanceof Rule.Before before) {
      int first = data.node(before.first());
      int then = data.node(before.then());
      model.arithm(routes.next[then], "!=", first).post();
      model
          .or(
              model.arithm(routes.route[first], "!=", routes.route[then]),
              model.arithm(routes.position[first], "<", routes.position[then]))
          .post();
    } else if (rule instanceof Rule.AtMost atMost) {
      IntVar[] all = of(routes.route, atMost.stops());
      for (int leader = 0; leader < data.customers() && all.length > atMost.count(); leader++) {
        model.count(leader, all, model.intVar(0, atMost.count())).post();
      }
    } else if (rule instanceof Rule.NotInSequence sequence) {
      forbid(sequence.stops());
    } else if (rule instanceof Rule.First first) {
      atDepot(of(routes.previous, first.stops()));
    } else if (rule instanceof Rule.Last last) {
      atDepot(of(routes.next, last.stops()));
    } else if (rule instanceof Rule.MaxStops most) {
      List.of(routes.position).forEach(p -> model.arithm(p, "<=", most.count()).post());
    } else if (rule instanceof Rule.Incompatible goods) {
      separate(List.copyOf(goods.classes().values()));
    } else if (rule instanceof Rule.Pattern pattern) {
      match(pattern);
    }
  }

  private IntVar[] of(IntVar[] variables, List<String> stops) {
    return stops.stream().map(stop -> variables[data.node(stop)]).toArray(IntVar[]::new);
  }

  private void atDepot(IntVar[] neighbours) {
    for (IntVar neighbour : neighbours) {
      model.arithm(neighbour, ">=", data.customers()).post();
    }
  }

  private void forbid(List<String> stops) {
    IntVar[] next = of(routes.next, stops);
    Constraint[] gaps = new Constraint[stops.size() - 1];
    for (int i = 0; i < gaps.length; i++) {
      gaps[i] = model.arithm(next[i], "!=", data.node(stops.get(i + 1)));
    }
    (gaps.length == 1 ? gaps[0] : model.or(gaps)).post();
  }

  private void separate(List<List<String>> classes) {
    List<String> earlier = new ArrayList<>();
    for (List<String> stops : classes) {
      for (String one : stops) {
        for (String other : earlier) {
          int i = data.node(one);
          int j = data.node(other);
          model.arithm(routes.route[i], "!=", routes.route[j]).post();
          model.arithm(routes.next[i], "!=", j).post();
          model.arithm(routes.next[j], "!=", i).post();
        }
      }
      earlier.addAll(stops);
    }
  }

  /** Each customer carries the state of the pattern's automaton, whose letters are customers. */
  private void match(Rule.Pattern rule) {
    RunAutomaton run =
        new RunAutomaton(
            automaton(StopPattern.parse(rule.expression(), rule.classes().keySet()), rule), false);
    IntVar[] state = routes.each(i -> model.intVar(0, run.getSize() - 1, false));
    for (int i = 0; i < state.length; i++) {
      IntVar before =
          routes.at(routes.previous[i], j -> state[j], j -> model.intVar(run.getInitialState()));
      Tuples moves = new Tuples(true);
      Tuples endings = new Tuples(false);
      for (int from = 0; from < run.getSize(); from++) {
        if (run.step(from, (char) i) >= 0) {
          moves.add(from, run.step(from, (char) i));
        }
        for (int depot = state.length; depot < data.nodes() && !run.isAccept(from); depot++) {
          endings.add(from, depot);
        }
      }
      if (moves.nbTuples() == 0) {
        model.falseConstraint().post();
        return;
      }
      IntVar enumerated = model.intVar(0, run.getSize() - 1, false);
      model.arithm(enumerated, "=", before).post();
      model.table(enumerated, state[i], moves).post();
      if (endings.nbTuples() > 0) {
        model.table(state[i], routes.next[i], endings).post();
      }
    }
  }

  private Automaton automaton(StopPattern pattern, Rule.Pattern rule) {
    if (pattern instanceof StopPattern.Chain chain) {
      return Automaton.concatenate(chain.parts().stream().map(p -> automaton(p, rule)).toList());
    } else if (pattern instanceof StopPattern.Choice choice) {
      return Automaton.union(choice.options().stream().map(p -> automaton(p, rule)).toList());
    } else if (pattern instanceof StopPattern.Repeat repeat) {
      Automaton body = automaton(repeat.body(), rule);
      return repeat.most() == StopPattern.UNLIMITED
          ? body.repeat(repeat.least())
          : body.repeat(repeat.least(), repeat.most());
    }
    StopPattern.One one = (StopPattern.One) pattern;
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < data.customers(); i++) {
      String id = data.problem().customers().get(i).id();
      boolean member =
          one.classes().stream()
              .anyMatch(c -> rule.classes().getOrDefault(c, List.of()).contains(id));
      if (member != one.negated()) {
        letters.append((char) i);
      }
    }
    return letters.isEmpty() ? Automaton.makeEmpty() : Automaton.makeCharSet(letters.toString());
  }
}
