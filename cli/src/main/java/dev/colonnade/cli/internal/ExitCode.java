package dev.colonnade.cli.internal;

import dev.colonnade.hybrid.Status;

/** The exit codes, on which scripts depend. */
public final class ExitCode {
  public static final int OK = 0;
  public static final int FAILURE = 1;
  public static final int BAD_INPUT = 2;
  public static final int INFEASIBLE = 3;
  public static final int UNKNOWN = 4;
  public static final int CONTRADICTION = 5;
  public static final int UNBOUNDED = 6;
  public static final int INTERRUPTED = 130;

  private ExitCode() {}

  public static int of(Status status) {
    return switch (status) {
      case OPTIMAL, FEASIBLE -> OK;
      case INFEASIBLE -> INFEASIBLE;
      case UNKNOWN -> UNKNOWN;
    };
  }
}
