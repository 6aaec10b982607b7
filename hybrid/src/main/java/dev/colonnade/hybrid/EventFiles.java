package dev.colonnade.hybrid;

import dev.colonnade.hybrid.internal.replan.EventGenerator;
import dev.colonnade.hybrid.internal.replan.EventJson;
import dev.colonnade.hybrid.internal.replan.Incident;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads and makes files of {@link Event}s. Every failure is an {@link InputException}. */
public final class EventFiles {
  private EventFiles() {}

  /** The events in the order of the file. The problem says how places and times are written. */
  public static List<Event> read(Path file, Problem problem) {
    List<Event> events = new ArrayList<>();
    EventJson.read(file, problem, (incident, locate) -> events.add(new Event(incident, locate)));
    return List.copyOf(events);
  }

  /**
   * The text of a file of random events for a problem, the same for the same seed: new jobs,
   * cancellations, changes and delays.
   */
  public static String generate(Problem problem, int count, long seed) {
    return EventGenerator.text(problem, (int) Incident.amount("count of events", count), seed);
  }
}
