package dev.colonnade.hybrid.internal.translation;

import dev.colonnade.instances.Customer;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The customers as what is served or left as a whole: one stop, or the two ends of a request. */
final class Jobs {

  private final List<Job> all = new ArrayList<>();
  private final @Nullable Job[] ofStop;
  private final Map<String, Integer> stopOf = new HashMap<>();

  /**
   * The stops are numbered as in {@link Legs}, and equal unless there is a request.
   *
   * @param penalty empty if the job must be served
   */
  record Job(int first, int last, @Nullable Request request, OptionalDouble penalty) {}

  Jobs(Problem problem) {
    List<Customer> customers = problem.customers();
    for (Customer customer : customers) {
      stopOf.put(customer.id(), stopOf.size() + 1);
    }
    ofStop = new Job[customers.size() + 2];
    for (Request request : problem.requests()) {
      Job job =
          new Job(
              stop(request.pickup().id()),
              stop(request.delivery().id()),
              request,
              request.penalty());
      ofStop[job.first] = job;
      ofStop[job.last] = job;
    }
    for (int stop = 1; stop <= customers.size(); stop++) {
      if (ofStop[stop] == null) {
        ofStop[stop] = new Job(stop, stop, null, customers.get(stop - 1).penalty());
      }
      if (of(stop).first == stop) {
        all.add(of(stop));
      }
    }
  }

  /** In the order of their first stops. */
  List<Job> all() {
    return all;
  }

  int stop(String customer) {
    return Objects.requireNonNull(stopOf.get(customer));
  }

  /** The job of a customer's stop. */
  Job of(int stop) {
    return Objects.requireNonNull(ofStop[stop]);
  }
}
