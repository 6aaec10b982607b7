package dev.colonnade.cli.internal.output;

import dev.colonnade.cli.internal.Json;
import dev.colonnade.cli.internal.Words;
import dev.colonnade.cli.internal.output.Outline.Kind;
import dev.colonnade.cli.internal.output.Outline.Site;
import dev.colonnade.cli.internal.output.Outline.Step;
import dev.colonnade.cli.internal.output.Outline.Track;
import dev.colonnade.instances.internal.PlanFields;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A plan as a feature collection: a straight line through each route, and a point at each site. */
public final class GeoJson {
  private GeoJson() {}

  /** Of an outline that has coordinates. */
  public static String text(Outline outline, Proof proof) throws IOException {
    Map<String, Site> sites = outline.coordinates();
    List<Object> features = new ArrayList<>();
    Map<String, Fields> visits = new HashMap<>();
    for (Track track : outline.tracks()) {
      int number = features.size() + 1;
      List<Object> line = new ArrayList<>();
      int position = 0;
      for (Step step : track.steps()) {
        Site site = sites.get(step.id());
        if (site != null) {
          line.add(position(site));
        }
        if (step.kind() == Kind.STOP) {
          visits.put(step.id(), visit(step).put("route", number).put("position", ++position));
        }
      }
      if (line.size() == 1) {
        // A line needs two positions.
        line.add(line.get(0));
      }
      features.add(feature("LineString", line, route(track).put("route", number)));
    }
    for (Site site : outline.sites()) {
      Fields unvisited = new Fields().put("kind", site.depot() ? "depot" : "unserved");
      Fields properties = visits.getOrDefault(site.id(), unvisited).put("id", site.id());
      features.add(feature("Point", position(site), properties));
    }
    return Json.indented(
        new Fields()
            .put("type", "FeatureCollection")
            .put("formatVersion", PlanFields.FORMAT_VERSION)
            .put("status", Words.of(proof.status()))
            .figure("objective", proof.objective())
            .figure("lowerBound", proof.lowerBound())
            .put("features", features)
            .map());
  }

  private static Fields route(Track track) {
    return new Fields()
        .put("kind", "route")
        .put("vehicle", track.vehicle())
        .put("stops", track.stops())
        .figure("cost", track.cost())
        .figure("distance", track.distance())
        .figure("start", track.start())
        .figure("end", track.end());
  }

  private static Fields visit(Step step) {
    return new Fields()
        .put("kind", "stop")
        .figure("arrival", step.arrival())
        .figure("start", step.start())
        .figure("end", step.end())
        .put("onBoard", Fields.numbers(step.loads()));
  }

  private static List<BigDecimal> position(Site site) {
    return List.of(BigDecimal.valueOf(site.x()), BigDecimal.valueOf(site.y()));
  }

  private static Map<String, Object> feature(String type, List<?> coordinates, Fields properties) {
    return new Fields()
        .put("type", "Feature")
        .put("geometry", new Fields().put("type", type).put("coordinates", coordinates).map())
        .put("properties", properties.map())
        .map();
  }
}
