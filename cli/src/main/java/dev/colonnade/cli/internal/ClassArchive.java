package dev.colonnade.cli.internal;

import dev.colonnade.instances.Generator;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.ProblemFiles;
import dev.colonnade.instances.ProblemFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Makes the class-data archive with which the launchers cut the JVM's start-up. A training solve
 * lists the classes that it loads, and the JVM dumps them. The archive is a static one, because a
 * dynamic one refuses picocli's old class files.
 */
public final class ClassArchive {
  /** Enough customers to reach cuts and enumeration, and few enough to be done in a moment. */
  private static final int TRAINING_CUSTOMERS = 40;

  private static final long TRAINING_SEED = 1;
  private static final int TRAINING_SECONDS = 5;
  private static final int HUNG_SECONDS = 120;

  private ClassArchive() {}

  /** Takes the file of JVM options and the archive, which is left empty if it cannot be made. */
  public static void main(String[] args) throws IOException, InterruptedException {
    String options = "@" + args[0];
    Path archive = Path.of(args[1]).toAbsolutePath();
    // Beside the archive, so that the move is atomic, and a JVM never maps half a file.
    Path folder = Files.createTempDirectory(archive.resolveSibling("."), "training");
    try {
      Path classes = folder.resolve("classes.txt");
      Path draft = folder.resolve("draft.jsa");
      train(options, classes, folder);
      String list = "-XX:SharedClassListFile=" + classes;
      if (!run(
          Jvm.command(List.of(options, "-Xshare:dump", list, "-XX:SharedArchiveFile=" + draft)))) {
        Files.deleteIfExists(draft);
        Files.createFile(draft);
      }
      Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
  }

  /** A solve that fails has still listed the classes up to there, so its fate does not matter. */
  private static void train(String options, Path classes, Path folder)
      throws IOException, InterruptedException {
    Path file = folder.resolve("training.txt");
    Problem problem = Generator.generate(Generator.Layout.MIXED, TRAINING_CUSTOMERS, TRAINING_SEED);
    ProblemFiles.write(file, problem, ProblemFormat.SOLOMON, "training");
    List<String> command = Jvm.command(List.of(options, "-XX:DumpLoadedClassList=" + classes));
    command.addAll(List.of(Main.class.getName(), "solve", file.toString()));
    command.add("--customers=" + TRAINING_CUSTOMERS);
    command.add("--time-limit=" + TRAINING_SECONDS);
    command.add("--output=" + folder.resolve("plan.json"));
    command.add("--output=" + folder.resolve("plan.sol"));
    run(command);
  }

  private static boolean run(List<String> command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).inheritIO().start();
    try {
      return process.waitFor(HUNG_SECONDS, TimeUnit.SECONDS) && process.exitValue() == 0;
    } finally {
      process.destroyForcibly();
    }
  }
}
