package dev.colonnade.cli.internal;

import dev.colonnade.instances.Plan;
import java.util.StringJoiner;

/** A plan as lines of a label and a value, with the figures that it has. */
final class PlanText {
  private PlanText() {}

  static String of(Plan plan) {
    StringBuilder text = new StringBuilder();
    int number = 0;
    for (Plan.Route route : plan.routes()) {
      StringJoiner stops = new StringJoiner(" ");
      route.stops().forEach(stop -> stops.add(stop.id()));
      line(text, "Route " + ++number, stops + " (" + details(route) + ")");
      for (Plan.Break rest : route.breaks()) {
        line(text, "  Break", Figures.brief(rest.start()) + " to " + Figures.brief(rest.end()));
      }
    }
    if (!plan.unserved().isEmpty()) {
      line(text, "Unserved", String.join(" ", plan.unserved()));
    }
    return text.toString();
  }

  private static String details(Plan.Route route) {
    StringJoiner details = new StringJoiner(", ").add(route.vehicle());
    figure(details, "cost", route.cost());
    figure(details, "departs", route.departure());
    figure(details, "returns", route.returnTime());
    double peak = 0;
    for (Plan.Stop stop : route.stops()) {
      peak = Math.max(peak, stop.load());
    }
    figure(details, "peak load", peak > 0 ? peak : Double.NaN);
    return details.toString();
  }

  private static void figure(StringJoiner details, String name, double value) {
    if (Double.isFinite(value)) {
      details.add(name + " " + Figures.brief(value));
    }
  }

  static void line(StringBuilder text, String label, String value) {
    text.append(label).append(':').append(" ".repeat(Math.max(1, 12 - label.length())));
    text.append(value).append(System.lineSeparator());
  }
}
