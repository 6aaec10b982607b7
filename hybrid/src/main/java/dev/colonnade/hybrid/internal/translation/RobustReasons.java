package dev.colonnade.hybrid.internal.translation;

import static dev.colonnade.instances.internal.Decimals.brief;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Plan;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.RobustChecker;
import dev.colonnade.instances.Uncertainty;
import dev.colonnade.instances.VehicleType;
import dev.colonnade.instances.internal.Margins;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Why no plan is robust, in the figures of the problem as it was given. */
public final class RobustReasons {
  private final Problem problem;
  private final Uncertainty uncertainty;
  private final Jobs jobs;

  /** Those that must be served, and have no start that holds in every case. */
  private final List<Customer> barred = new ArrayList<>();

  public RobustReasons(Problem problem, Uncertainty uncertainty, List<Customer> unservable) {
    this.problem = problem;
    this.uncertainty = uncertainty;
    jobs = new Jobs(problem);
    for (Customer customer : unservable) {
      if (jobs.of(jobs.stop(customer.id())).penalty().isEmpty()) {
        barred.add(customer);
      }
    }
  }

  /** Whether a window alone proves that there is no plan. */
  public boolean barsRequired() {
    return !barred.isEmpty();
  }

  /**
   * The reasons, once it is proven that there is no plan.
   *
   * @param ofRules why the changed data have no plan under the rules; empty if that is not known
   */
  public List<String> list(Supplier<List<String>> ofRules) {
    List<String> details = barred.isEmpty() ? failuresAlone() : narrowWindows();
    if (details.isEmpty() && problem.rules().isEmpty()) {
      details.add(
          "the fleet is too small: each required customer or request can be served safely alone,"
              + " but these vehicles cannot serve them all");
    } else if (details.isEmpty()) {
      ofRules.get().forEach(reason -> details.add("with the margins, " + reason));
      if (details.isEmpty()) {
        details.add(
            "each required customer or request can be served safely alone, so the rules or the"
                + " size of the fleet stand in the way");
      }
    }
    List<String> reasons = new ArrayList<>(List.of("no plan survives " + uncertainty));
    reasons.addAll(details.subList(0, Math.min(Reasons.MOST_NAMED, details.size())));
    if (details.size() > Reasons.MOST_NAMED) {
      reasons.add(
          "the same goes for " + Reasons.counted(details.size() - Reasons.MOST_NAMED, "other"));
    }
    return reasons;
  }

  private List<String> narrowWindows() {
    List<String> reasons = new ArrayList<>();
    for (Customer customer : barred) {
      reasons.add(
          "no one start suits "
              + customer
              + ": it has no window as wide as the delay of "
              + brief(Margins.delay(uncertainty)));
    }
    return reasons;
  }

  private List<String> failuresAlone() {
    List<String> reasons = new ArrayList<>();
    Problem.Builder lenient = problem.withRules(List.of()).toBuilder();
    for (Jobs.Job job : jobs.all()) {
      if (job.request() == null) {
        lenient.changeCustomer(id(job.first()), customer -> customer.optional(0));
      } else {
        lenient.changeRequest(id(job.first()), request -> request.optional(0));
      }
    }
    Problem optional = lenient.build();
    for (Jobs.Job job : jobs.all()) {
      if (job.penalty().isEmpty()) {
        failureAlone(optional, job).ifPresent(reasons::add);
      }
    }
    return reasons;
  }

  private Optional<String> failureAlone(Problem optional, Jobs.Job job) {
    List<String> ids =
        job.request() == null ? List.of(id(job.first())) : List.of(id(job.first()), id(job.last()));
    List<String> faults = new ArrayList<>();
    for (VehicleType type : problem.vehicleTypes()) {
      Plan alone = Plan.builder().route(type.id(), ids).build();
      List<String> violations = RobustChecker.check(optional, alone, uncertainty).violations();
      if (violations.isEmpty()) {
        return Optional.empty();
      }
      faults.add(violations.get(0).replace("route 1", type.toString()));
    }
    Object who = job.request() == null ? problem.customers().get(job.first() - 1) : job.request();
    return Optional.of(who + " is not safe on a trip of its own: " + String.join("; ", faults));
  }

  private String id(int stop) {
    return problem.customers().get(stop - 1).id();
  }
}
