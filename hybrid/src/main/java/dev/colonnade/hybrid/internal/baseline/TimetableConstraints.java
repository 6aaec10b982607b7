package dev.colonnade.hybrid.internal.baseline;

import dev.colonnade.instances.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/**
 * Breaks and work limits in the whole-problem model. Each customer has three jobs: the drive to it,
 * its service, and the drive home, which takes no time unless the customer is its route's last.
 */
final class TimetableConstraints {
  private static final int JOBS = 3;

  private final Routes routes;
  private final Model model;
  private final WholeData data;
  private final List<Job> jobs = new ArrayList<>();
  private final List<Rest> rests = new ArrayList<>();

  private record Job(int customer, IntVar start, IntVar length, IntVar end) {}

  /** By customer, when its route takes one break. */
  private record Rest(IntVar[] start, int length) {}

  TimetableConstraints(Routes routes) {
    this.routes = routes;
    model = routes.model;
    data = routes.data;
    for (int i = 0; i < data.customers(); i++) {
      addJobs(i);
    }
    for (int i = 0; i < data.customers(); i++) {
      IntVar free =
          routes.at(routes.previous[i], j -> service(j).end(), j -> model.intVar(data.ready(j)));
      model.arithm(jobs.get(JOBS * i).start(), ">=", free).post();
    }
  }

  private void addJobs(int i) {
    int[] in = IntStream.range(0, data.nodes()).map(j -> data.travel(j, i)).toArray();
    int[] home =
        IntStream.range(0, data.nodes())
            .map(j -> j < data.customers() ? 0 : data.travel(i, j))
            .toArray();
    int[] closing = IntStream.range(0, data.nodes()).map(data::due).toArray();
    Job there = job(i, time(), routes.lookUp(routes.previous[i], in));
    Job service = job(i, routes.start[i], model.intVar(data.service(i)));
    Job back = job(i, time(), routes.lookUp(routes.next[i], home));
    model.arithm(there.end(), "<=", service.start()).post();
    model.arithm(service.end(), "<=", back.start()).post();
    model.arithm(back.end(), "<=", routes.lookUp(routes.depot[i], closing)).post();
    jobs.addAll(List.of(there, service, back));
  }

  private Job service(int customer) {
    return jobs.get(JOBS * customer + 1);
  }

  private IntVar time() {
    return model.intVar(0, data.horizon(), true);
  }

  private Job job(int customer, IntVar start, IntVar length) {
    IntVar end = time();
    model.arithm(start, "+", length, "=", end).post();
    return new Job(customer, start, length, end);
  }

  void post(Rule.Break rule) {
    int length = data.time(rule.length());
    int from = data.time(rule.from());
    int latest = Math.max(from, data.time(rule.until()) - length);
    IntVar[] start = routes.each(i -> model.intVar(from, latest, true));
    for (int i = 0; i < start.length; i++) {
      IntVar own = start[i];
      IntVar inherited =
          routes.at(routes.previous[i], j -> start[j], j -> model.intVar(from, latest, true));
      model.arithm(own, "=", inherited).post();
      for (Rest other : rests) {
        model
            .or(
                model.arithm(other.start()[i], "-", own, ">=", length),
                model.arithm(own, "-", other.start()[i], ">=", other.length()))
            .post();
      }
    }
    for (Job job : jobs) {
      IntVar rest = start[job.customer()];
      model
          .or(
              model.arithm(job.start(), "-", rest, ">=", length),
              model.arithm(rest, ">=", job.end()))
          .post();
    }
    rests.add(new Rest(start, length));
  }

  /**
   * If more than the limit is worked from the start of one job to the end of another on its route,
   * the rest between them is at least the remainder of the period.
   */
  void post(List<Rule.WorkLimit> limits) {
    // Each job again on a clock that runs only during work.
    List<Job> work = new ArrayList<>();
    IntVar[] rested = new IntVar[jobs.size()];
    for (int k = 0; k < rested.length; k++) {
      Job job = jobs.get(k);
      work.add(job(job.customer(), k % JOBS == 0 ? time() : work.get(k - 1).end(), job.length()));
      rested[k] = time();
      model.arithm(work.get(k).start(), "+", rested[k], "=", job.start()).post();
    }
    for (int i = 0; i < data.customers(); i++) {
      IntVar before =
          routes.at(routes.previous[i], j -> work.get(JOBS * j + 1).end(), j -> model.intVar(0));
      model.arithm(work.get(JOBS * i).start(), "=", before).post();
    }
    for (int i = 0; i < data.customers(); i++) {
      for (int j = 0; j < data.customers(); j++) {
        if (i == j || data.ready(i) + data.service(i) <= data.due(j)) {
          BoolVar apart =
              i == j
                  ? model.boolVar(false)
                  : model.arithm(routes.route[i], "!=", routes.route[j]).reify();
          for (Rule.WorkLimit limit : limits) {
            space(i, j, apart, limit, work, rested);
          }
        }
      }
    }
  }

  private void space(
      int i, int j, BoolVar apart, Rule.WorkLimit limit, List<Job> work, IntVar[] rested) {
    int most = data.time(limit.work());
    int rest = data.time(limit.period()) - most;
    for (int to = JOBS * j; to < JOBS * (j + 1); to++) {
      BoolVar empty = model.isEq(jobs.get(to).length(), 0);
      for (int from = JOBS * i; from < JOBS * i + (i == j ? JOBS : JOBS - 1); from++) {
        BoolVar near = model.boolVar();
        BoolVar spaced = model.boolVar();
        model.reifyXltYC(work.get(to).end(), work.get(from).start(), most + 1, near);
        if (from == to) {
          model.arithm(spaced, "=", rest == 0 ? 1 : 0).post();
        } else {
          // One way only: to forbid a rest that nobody needs would send the search astray.
          model.impXrelYC(rested[to], ">=", rested[from], rest, spaced);
        }
        model.sum(new BoolVar[] {apart, empty, near, spaced}, ">=", 1).post();
      }
    }
  }
}
