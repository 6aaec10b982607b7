package example;

import dev.colonnade.hybrid.Lp;
import dev.colonnade.hybrid.Pricing;
import dev.colonnade.hybrid.Result;
import dev.colonnade.hybrid.Solver;
import dev.colonnade.instances.Problem;

/** Solves by each embedded engine and each pricer, so that a missing jar shows. */
public final class Consumer {
  private Consumer() {}

  public static void main(String[] args) {
    Problem problem =
        Problem.builder()
            .depot("hub", d -> d.at(0, 0).window(0, 240))
            .vehicles("van", v -> v.count(2).capacity(30).depot("hub"))
            .customer("bakery", c -> c.at(0, 30).demand(10).window(0, 45).service(10))
            .customer("school", c -> c.at(40, 30).demand(15).window(60, 120).service(10))
            .customer("clinic", c -> c.at(-20, 0).demand(20).service(15))
            .build();
    print(Solver.builder().lp(Lp.CLP).pricing(Pricing.DP).build().solve(problem));
    print(Solver.builder().lp(Lp.HIGHS).pricing(Pricing.CP).build().solve(problem));
  }

  private static void print(Result result) {
    System.out.println(result.status() + " " + result.objective().orElseThrow());
  }
}
