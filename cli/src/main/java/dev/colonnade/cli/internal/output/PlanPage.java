package dev.colonnade.cli.internal.output;

import dev.colonnade.cli.internal.Cli;
import dev.colonnade.cli.internal.Figures;
import dev.colonnade.cli.internal.Words;
import dev.colonnade.cli.internal.output.Outline.Site;
import dev.colonnade.cli.internal.output.Outline.Step;
import dev.colonnade.cli.internal.output.Outline.Track;
import dev.colonnade.cli.internal.page.Page;
import dev.colonnade.instances.internal.PlanFields;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** A solve as one HTML file, which the scripts beside this class draw from its data. */
public final class PlanPage {
  private PlanPage() {}

  /** The {@code summary} gives the problem's size in words. */
  public static String html(String name, String summary, Outline outline, Proof proof)
      throws IOException {
    Fields data =
        new Fields()
            .put("formatVersion", PlanFields.FORMAT_VERSION)
            .put("version", Cli.version())
            .put("name", name)
            .put("summary", summary)
            .put("status", Words.of(proof.status()))
            .put("sentence", proof.sentence())
            .put("fewestFirst", proof.fewestFirst())
            .figure("objective", proof.objective())
            .figure("lowerBound", proof.lowerBound())
            .figure("seconds", proof.seconds())
            .put("reasons", proof.reasons())
            .put("trace", proof.trace())
            .put("route", outline.terms().route())
            .put("routes", outline.terms().routes())
            .put("stop", outline.terms().stop())
            .put("clock", outline.terms().clock())
            .put("ground", Words.of(outline.ground()))
            .put("sites", outline.sites().stream().map(PlanPage::site).toList())
            .put("tracks", outline.tracks().stream().map(PlanPage::track).toList())
            .put("unserved", outline.unserved());
    proof.gap().ifPresent(gap -> data.put("gap", Figures.ceilingPercent(gap)));
    Page page =
        new Page(name + " – plan")
            .style(PlanPage.class, "plan.css")
            .body(PlanPage.class, "plan.html")
            .data("plan", data.map())
            .library("d3", "dist/d3.min.js");
    for (String script : List.of("terms", "map", "lanes", "timeline", "progress", "plan")) {
      page.script(PlanPage.class, script + ".js");
    }
    return page.html();
  }

  private static Map<String, Object> site(Site site) {
    return new Fields()
        .put("id", site.id())
        .put("depot", site.depot())
        .figure("x", site.x())
        .figure("y", site.y())
        .map();
  }

  private static Map<String, Object> track(Track track) {
    return new Fields()
        .put("vehicle", track.vehicle())
        .figure("cost", track.cost())
        .figure("distance", track.distance())
        .put("capacity", Fields.numbers(track.capacity()))
        .put("steps", track.steps().stream().map(PlanPage::step).toList())
        .map();
  }

  private static Map<String, Object> step(Step step) {
    return new Fields()
        .put("kind", Words.of(step.kind()))
        .put("id", step.id())
        .figure("travel", step.leg().time())
        .figure("arrival", step.arrival())
        .figure("start", step.start())
        .figure("end", step.end())
        .put(
            "windows",
            step.windows().stream().map(w -> Fields.numbers(List.of(w.ready(), w.due()))).toList())
        .put("loads", Fields.numbers(step.loads()))
        .put("note", step.note())
        .map();
  }
}
