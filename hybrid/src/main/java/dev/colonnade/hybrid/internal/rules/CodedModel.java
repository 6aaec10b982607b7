package dev.colonnade.hybrid.internal.rules;

import dev.colonnade.cp.internal.PathVariables;
import dev.colonnade.cp.internal.PostedRule;
import dev.colonnade.hybrid.RouteVariables;
import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.RuleException;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.instances.internal.Names;
import dev.colonnade.network.internal.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.assignments.DecisionOperatorFactory;
import org.chocosolver.solver.search.strategy.selectors.variables.InputOrder;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** Coded rules, posted on one model of a path. */
final class CodedModel implements RouteVariables, PostedRule.Posted {
  private final Duty duty;
  private final PathVariables path;
  private final Measures measures;
  private final List<Author> authors = new ArrayList<>();
  private boolean searching;

  /** A rule and what it has posted. */
  private record Author(String name, List<Constraint> constraints) {
    boolean runs(StackTraceElement frame) {
      return constraints.stream()
          .flatMap(constraint -> Arrays.stream(constraint.getPropagators()))
          .anyMatch(propagator -> propagator.getClass().getName().equals(frame.getClassName()));
    }
  }

  /** Posts the rules. Their start variables are left for the caller to tie or to fix. */
  CodedModel(Duty duty, PathVariables path, List<ChocoCode> rules) {
    this.duty = duty;
    this.path = path;
    measures = new Measures(duty, path);
    rules.forEach(this::post);
    measures.tieLoads();
  }

  private void post(ChocoCode code) {
    int before = model().getNbCstrs();
    try {
      code.rule().post(this);
      if (model().getNbRealVar() > 0) {
        throw new Refusal("rules", "has real variables, which are not exact", "use integers");
      }
    } catch (Refusal refusal) {
      throw refusal.of(code.name());
    } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
      throw new RuleException(code.name(), e);
    }
    List<Constraint> all = Arrays.asList(model().getCstrs());
    authors.add(new Author(code.name(), all.subList(Math.min(before, all.size()), all.size())));
  }

  Measures measures() {
    return measures;
  }

  /**
   * Labels every variable of a model whose path is fixed; false if no further solution exists.
   *
   * @param stop the same in each call
   * @throws Interruption if the stop is requested before that is known
   */
  boolean solve(Stop stop) {
    Solver solver = model().getSolver();
    if (!searching) {
      searching = true;
      solver.addStopCriterion(stop::requested);
      // Once the alternatives are chosen, propagation leaves little to try. Halving keeps wide
      // domains cheap, and the lower half first keeps the timetable early.
      IntVar[] variables = model().retrieveIntVars(true);
      Arrays.sort(variables, Comparator.comparing(variable -> !variable.isBool()));
      if (variables.length > 0) {
        solver.setSearch(
            Search.intVarSearch(
                new InputOrder<>(model()),
                variable -> (int) (((long) variable.getLB() + variable.getUB()) >> 1),
                DecisionOperatorFactory.makeIntSplit(),
                variables));
        solver.makeCompleteStrategy(model().getNbVars() > variables.length);
      }
    }
    boolean solved = resume(solver);
    if (!solved && stop.requested()) {
      throw new Interruption();
    }
    return solved;
  }

  private boolean resume(Solver solver) {
    try {
      return solver.solve();
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
      List<Author> suspects = suspects(e);
      throw blame(suspects.isEmpty() ? authors : suspects, e);
    }
  }

  @Override
  public RuntimeException explain(RuntimeException thrown) {
    List<Author> suspects = suspects(thrown);
    return suspects.isEmpty() ? thrown : blame(suspects, thrown);
  }

  /** The rules that have posted the innermost kind of propagator that was running. */
  private List<Author> suspects(Throwable thrown) {
    for (StackTraceElement frame : thrown.getStackTrace()) {
      List<Author> running = authors.stream().filter(author -> author.runs(frame)).toList();
      if (!running.isEmpty()) {
        return running;
      }
    }
    return List.of();
  }

  private static RuleException blame(List<Author> suspects, Throwable thrown) {
    return new RuleException(
        String.join(" or ", suspects.stream().map(Author::name).toList()), thrown);
  }

  private int task(String stop) {
    int task = duty.task(stop);
    if (task == Duty.NO_TASK) {
      List<String> ids = problem().customers().stream().map(Customer::id).toList();
      throw new Refusal(
          "stops",
          "names \"" + stop + "\", which is no customer",
          Names.suggest("customer", stop, ids));
    }
    return task;
  }

  @Override
  public Model model() {
    return path.model();
  }

  @Override
  public Problem problem() {
    return duty.problem();
  }

  @Override
  public VehicleType vehicleType() {
    return duty.type();
  }

  @Override
  public BoolVar visited(String stop) {
    return path.visited(task(stop));
  }

  @Override
  public IntVar position(String stop) {
    return path.position(task(stop));
  }

  @Override
  public IntVar successor(String stop) {
    return path.successor(task(stop) + 1);
  }

  @Override
  public int number(String place) {
    VehicleType type = duty.type();
    boolean depot =
        place.equals(type.start().id()) || place.equals(type.end().orElse(type.start()).id());
    return 1 + (depot ? duty.taskCount() : task(place));
  }

  @Override
  public IntVar start(String stop, double unit) {
    return measures.start(task(stop), unit);
  }

  @Override
  public IntVar load(String stop, double unit) {
    return measures.load(task(stop), unit);
  }
}
