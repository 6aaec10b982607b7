package dev.colonnade.hybrid.internal.heuristic.ruin;

/**
 * Gives a job a new route whatever it costs. Where the job cannot ride alone, a short random
 * depth-first search looks for absent tasks that lead to it and away from it.
 */
final class RouteOpener {
  private static final int MOST_STEPS = 60;
  private static final int STEP_WORK = 12;

  private final Draft draft;
  private final Dice dice;
  private final Route trial;
  private final boolean[] onTrial;
  private final int[] vertices;
  private int stepsLeft;

  RouteOpener(Terrain terrain, Draft draft, Dice dice) {
    this.draft = draft;
    this.dice = dice;
    trial = terrain.newRoute();
    onTrial = new boolean[terrain.taskCount];
    vertices = new int[terrain.taskCount];
  }

  /**
   * Whether a route was opened. Its tasks stay on the list of the absent, for the caller to drop.
   */
  boolean open(int task, Fleet fleet) {
    int[] choices = fleet.vertices[task];
    if (choices.length == 0 || !draft.vehicles.hasSpare(fleet)) {
      return false;
    }
    int vertex = choices[dice.below(choices.length)];
    stepsLeft = MOST_STEPS;
    int second = fleet.aloneWith[vertex];
    boolean found =
        second != Place.NO_VERTEX && trial.serveOnly(fleet, vertex, second) && !isDeadly();
    if (!found) {
      trial.begin(fleet);
      found = extend(vertex);
    }
    draft.work += STEP_WORK * (long) (MOST_STEPS - stepsLeft);
    if (found) {
      System.arraycopy(trial.vertices, 1, vertices, 0, trial.size);
      draft.rewrite(draft.open(fleet), fleet, vertices, trial.size);
    }
    return found;
  }

  private boolean extend(int target) {
    int targetTask = trial.fleet.task[target];
    if (onTrial[targetTask] ? trial.close() : tryNext(target, target)) {
      return true;
    }
    int offset = dice.below(draft.absentCount);
    for (int i = 0; i < draft.absentCount && stepsLeft > 0; i++) {
      int task = draft.absent[(offset + i) % draft.absentCount];
      if (task != targetTask && !onTrial[task] && draft.slotOf[task] == Draft.ABSENT) {
        for (int vertex : trial.fleet.vertices[task]) {
          if (tryNext(vertex, target)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean isDeadly() {
    return trial.fleet.rules.automata.length > 0 && draft.trace(trial).death > 0;
  }

  private boolean tryNext(int vertex, int target) {
    stepsLeft--;
    if (!trial.append(vertex)) {
      return false;
    }
    int task = trial.fleet.task[vertex];
    if (isDeadly()) {
      trial.pop();
      return false;
    }
    onTrial[task] = true;
    boolean found = extend(target);
    onTrial[task] = false;
    if (!found) {
      trial.pop();
    }
    return found;
  }
}
