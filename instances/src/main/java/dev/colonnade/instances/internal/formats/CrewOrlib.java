package dev.colonnade.instances.internal.formats;

import dev.colonnade.instances.CrewProblem;
import java.util.List;

/**
 * The crew files of the OR-Library: the number of tasks and the time limit, each task's start and
 * finish, and then transitions to the end of the file. Tasks are named 1, 2, ...
 */
public final class CrewOrlib {
  private static final List<String> HEADING = List.of("tasks", "time limit");
  private static final List<String> TASK = List.of("start", "finish");
  private static final List<String> ARC = List.of("from", "to", "cost");

  private CrewOrlib() {}

  public static boolean recognises(Source source) {
    String first = source.lines().get(0).text();
    return Row.begins(source, 2, 2) || (source.lines().size() == 1 && first.matches("0 +\\d+"));
  }

  public static CrewProblem read(Source source, int crews) {
    Row heading = Row.at(source, 0, "heading", HEADING);
    int tasks = heading.count("tasks");
    CrewProblem.Builder problem = CrewProblem.builder(crews, heading.count("time limit"));
    for (int task = 1; task <= tasks; task++) {
      Row row = Row.at(source, task, "task", TASK);
      String id = Integer.toString(task);
      row.blame(() -> problem.task(id, row.count("start"), row.count("finish")));
    }
    for (int index = tasks + 1; index < source.lines().size(); index++) {
      Row row = Row.at(source, index, "arc", ARC);
      String from = task(row, "from", tasks);
      String to = task(row, "to", tasks);
      row.blame(() -> problem.transition(from, to, row.number("cost")));
    }
    return problem.build();
  }

  private static String task(Row row, String column, int tasks) {
    int task = row.count(column);
    if (task < 1 || task > tasks) {
      throw row.error(column, "the task " + task + " is unknown", "give one from 1 to " + tasks);
    }
    return Integer.toString(task);
  }

  /** The file leaves out the number of crews. */
  public static String write(CrewProblem problem) {
    StringBuilder text = new StringBuilder();
    Row.append(text, problem.size(), problem.timeLimit());
    for (int task = 0; task < problem.size(); task++) {
      Row.append(text, problem.start(task), problem.finish(task));
    }
    for (int from = 0; from < problem.size(); from++) {
      for (int to = 0; to < problem.size(); to++) {
        if (Double.isFinite(problem.cost(from, to))) {
          Row.append(text, from + 1, to + 1, problem.cost(from, to));
        }
      }
    }
    return text.toString();
  }
}
