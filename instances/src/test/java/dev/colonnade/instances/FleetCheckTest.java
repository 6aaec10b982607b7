package dev.colonnade.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The checker on fleets, requests and timed costs. The stops lie on a line, 10 apart. */
class FleetCheckTest {
  private static final double NONE = Double.NaN;

  private final Problem.Builder line =
      Problem.builder()
          .depot("hub", d -> d.at(0, 0))
          .vehicles("van", v -> {})
          .customer("a", c -> c.at(10, 0).service(1))
          .customer("b", c -> c.at(20, 0).service(1))
          .customer("c", c -> c.at(30, 0).service(1));

  private Verdict check(String... routes) {
    Plan.Builder plan = Plan.builder();
    for (String route : routes) {
      plan.route("van", route.split(" "));
    }
    return Checker.check(line.build(), plan.build());
  }

  private Verdict check(Plan.RouteBuilder route) {
    return Checker.check(line.build(), Plan.builder().route(route.build()).build());
  }

  private static Plan.RouteBuilder startingAt(double a, double b, double c) {
    return Plan.Route.builder("van").stop("a", a, a).stop("b", b, b).stop("c", c, c);
  }

  private static List<Double> starts(Verdict verdict) {
    assertThat(verdict.violations()).isEmpty();
    return verdict.plan().routes().get(0).stops().stream().map(Plan.Stop::start).toList();
  }

  @Test
  void theCostHasEveryTerm() {
    line.changeVehicles("van", v -> v.fixedCost(1000).costPerDistance(2).costPerTime(0.5))
        .changeCustomer("b", c -> c.softWindow(0, 15, 0, 3))
        .request("a", "c", r -> r.rideCost(0.1))
        .customer("d", c -> c.at(1, 1).optional(7))
        .customer("e", c -> c.at(1, 1))
        .customer("f", c -> c.at(1, 1))
        .request("e", "f", r -> r.optional(0.25));
    Verdict verdict = check("a b c");
    assertThat(verdict.violations()).isEmpty();
    assertThat(verdict.plan().routes().get(0).cost()).isEqualTo(1000 + 120 + 31.5 + 18 + 2.1);
    assertThat(verdict.plan().cost()).isEqualTo(1178.85);
    assertThat(verdict.plan().unserved()).containsExactly("d", "e", "f");
    assertThat(check("a b c e").violations())
        .containsExactly("route 1 has the pickup of the request from e to f, but not its delivery");
  }

  @Test
  void aRouteEndsAtItsEndDepotOrWithItsLastService() {
    line.depot("yard", d -> d.at(35, 0).window(0, 38));
    line.changeVehicles("van", v -> v.start("hub").end("yard"));
    assertThat(check("a b c").plan().cost()).isEqualTo(35);
    line.changeVehicles("van", v -> v.shift(1, 99));
    assertThat(check("a b c").violations())
        .containsExactly("route 1 is back at depot yard at 39, after its window closes at 38");
    line.changeVehicles("van", v -> v.open().shift(1, 33));
    assertThat(check("a b c").plan().cost()).isEqualTo(30);
    assertThat(check("a b c").violations())
        .containsExactly("route 1 finishes at customer c at 34, after its shift ends at 33");
  }

  @Test
  void loadsAreWhatIsOnBoardInEachDimension(@TempDir Path folder) {
    line.changeVehicles("van", v -> v.capacity(9, 5))
        .changeCustomer("b", c -> c.demand(4, 1).collect(1, 3))
        .request("a", "c", r -> r.load(5, 3));
    Verdict verdict = check("a b c");
    assertThat(verdict.plan().routes().get(0).stops())
        .extracting(Plan.Stop::loads)
        .containsExactly(List.of(9.0, 4.0), List.of(6.0, 6.0), List.of(1.0, 3.0));
    assertThat(verdict.violations())
        .containsExactly(
            "route 1 carries 6 in dimension 1 after customer b, and its vehicle holds 5");
    assertThat(check("a c b").violations()).isEmpty();
    PlanFiles.write(folder.resolve("plan.json"), line.build(), verdict.plan());
    assertThat(PlanFiles.read(folder.resolve("plan.json"))).isEqualTo(verdict.plan());
  }

  @Test
  void pairingOrderAndSkillsAreExplained() {
    line.request("a", "c", Request.Builder::alone);
    assertThat(check("c a b").violations())
        .containsExactly("route 1 has the delivery of the request from a to c before its pickup");
    assertThat(check("a b c").violations())
        .containsExactly(
            "route 1 visits customer b during the request from a to c, which rides alone");
    assertThat(check("a b", "c").violations()).hasSize(2);
    line.removeRequest("a")
        .vehicles("crane", v -> v.skills("lift"))
        .changeCustomer("a", c -> c.collect(1).backhaul())
        .changeCustomer("c", c -> c.demand(1).skills("lift"));
    assertThat(check("a b c").violations())
        .containsExactly(
            "route 1 serves customer c, which needs the skill lift that vehicle type van lacks",
            "route 1 delivers to customer c after the backhaul at customer a");
  }

  @Test
  void aLimitPutsOffEarlierStops() {
    line.changeCustomer("c", c -> c.window(100, 200)).request("b", "c", r -> r.maxRide(15));
    assertThat(starts(check("a b c"))).containsExactly(10.0, 84.0, 100.0);
    line.changeVehicles("van", v -> v.maxDuration(70));
    assertThat(starts(check("a b c"))).containsExactly(71.0, 84.0, 100.0);
    line.changeCustomer("b", c -> c.window(0, 80));
    line.changeCustomer("a", c -> c.window(0, 60));
    assertThat(check("a b c").violations())
        .containsExactly(
            "route 1 takes at least 81, and its vehicle may be out for 70",
            "route 1 takes at least 19 over the request from b to c, whose ride limit is 15");
  }

  @Test
  void limitsThatClashOnlyTogetherAreNamedTogether() {
    line.customer("d", c -> c.at(40, 0).window(60, 60))
        .changeCustomer("a", c -> c.window(10, 10))
        .request("a", "c", r -> r.maxRide(25))
        .request("b", "d", r -> r.maxRide(25));
    assertThat(check("a b c d").violations())
        .containsExactly(
            "route 1 has no timetable that keeps its windows together with the ride limit of 25 for"
                + " the request from a to c and the ride limit of 25 for the request from b to d");
  }

  @Test
  void noiseCostsNeitherALimitNorAWindow() {
    line.request("a", "c", r -> r.maxRide(21 - 9e-7));
    assertThat(check("a b c").feasible()).isTrue();
    line.changeRequest("a", r -> r.maxRide(21 - 2e-6));
    assertThat(check("a b c").feasible()).isFalse();
    line.removeRequest("a")
        .changeCustomer("b", c -> c.window(0, 21 - 1e-9).window(50, 60).softWindow(0, 21, 0, 1));
    assertThat(starts(check("a b c"))).containsExactly(10.0, 21.0, 32.0);
  }

  @Test
  void aStatedTimetableIsKeptAndCostedIfItIsLegal() {
    line.changeCustomer("b", c -> c.window(0, 30).window(50, 60).softWindow(0, 21, 0, 1))
        .request("a", "c", r -> r.maxRide(40));
    Verdict late = check(startingAt(30, 55, 66));
    assertThat(starts(late)).containsExactly(30.0, 55.0, 66.0);
    assertThat(late.plan().cost()).isEqualTo(94);
    assertThat(late.misstatements()).isEmpty();
    Verdict overlong = check(startingAt(10, 55, 66));
    assertThat(starts(overlong)).containsExactly(10.0, 21.0, 32.0);
    assertThat(overlong.misstatements())
        .containsExactly(
            "by the stated times of route 1, the request from a to c takes 55, and its limit is 40");
    assertThat(
            check(Plan.Route.builder("van").stop("a", 10, 10).stop("b", 21, 40).stop("c", 51, 51))
                .misstatements())
        .containsExactly(
            "by its stated times, route 1 serves customer b at 40, between two of its windows");
    Plan.Route bare = startingAt(NONE, NONE, NONE).build();
    assertThat(Checker.schedule(line.build(), bare)).contains(overlong.plan().routes().get(0));
    assertThat(Checker.schedule(line.changeRequest("a", r -> r.maxRide(1)).build(), bare))
        .isEmpty();
  }

  @Test
  void aBreakMayPushAStopIntoItsNextWindow() {
    line.changeCustomer("b", c -> c.window(0, 22).window(50, 60))
        .changeVehicles("van", VehicleType.Builder::open)
        .rule(Rule.driverBreak(5, 10, 16));
    Verdict verdict = check("a b c");
    assertThat(starts(verdict)).containsExactly(10.0, 50.0, 61.0);
    assertThat(verdict.plan().routes().get(0).returnTime()).isEqualTo(62);
    assertThat(Checker.check(line.build(), verdict.plan()).plan()).isEqualTo(verdict.plan());
  }

  @Test
  void breaksWithTimedCostsNeedAStatedTimetable() {
    line.changeVehicles("van", v -> v.costPerTime(1)).rule(Rule.driverBreak(5, 10, 16));
    assertThatThrownBy(() -> check("a b c"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("break", "a cost per time");
    Verdict kept = check(startingAt(10, 26, 37).driverBreak(11, 16));
    assertThat(kept.violations()).isEmpty();
    assertThat(kept.plan().cost()).isEqualTo(60 + 68);
    assertThat(check(startingAt(10, 26, 37).driverBreak(12, 17)).violations())
        .singleElement()
        .asString()
        .contains("overlaps the drive to customer b");
    line.request("a", "c", r -> r.maxRide(25));
    assertThat(check(startingAt(10, 26, 37).driverBreak(11, 16)).violations())
        .singleElement()
        .asString()
        .contains("takes 26, and its limit is 25");
  }
}
