package dev.colonnade.cli.internal;

import dev.colonnade.instances.Generator;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.ProblemFiles;
import dev.colonnade.instances.ProblemFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Problem files whose answers are plain to see. */
public final class Samples {
  /**
   * Customers 1 and 2 fill a vehicle (5 + 5 + 10), and customer 3 needs its own (2 times 1.4):
   * 22.8.
   */
  public static final String SMALL =
      """
      small

      VEHICLE
      NUMBER CAPACITY
      3 10

      CUSTOMER
      CUST NO. XCOORD. YCOORD. DEMAND READY TIME DUE DATE SERVICE TIME

      0 0 0 0 0 100 0
      1 3 4 5 0 8 1
      2 6 8 5 20 50 1
      3 1 1 9 0 50 1
      """;

  public static final String SMALL_PLAN = "Route #1: 1 2\nRoute #2: 3\nCost 22.8\n";

  private Samples() {}

  public static Path small(Path folder, String name) throws IOException {
    return Files.writeString(Files.createDirectories(folder).resolve(name), SMALL);
  }

  /** A problem whose proof takes far longer than any test waits. */
  public static Path hard(Path folder) {
    Path file = folder.resolve("hard.txt");
    Problem problem = Generator.generate(Generator.Layout.RANDOM, 600, 1);
    ProblemFiles.write(file, problem, ProblemFormat.SOLOMON, "hard");
    return file;
  }
}
