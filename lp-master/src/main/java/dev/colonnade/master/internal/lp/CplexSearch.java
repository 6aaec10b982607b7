package dev.colonnade.master.internal.lp;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/**
 * Finds the file of CPLEX's Callable Library.
 *
 * @param installRoots the folders in which CPLEX Studio's installer makes its own
 * @param pythons the commands to ask for their {@code cplex} package
 */
record CplexSearch(Map<String, String> environment, List<Path> installRoots, List<String> pythons) {
  static final String HOW_TO_GET =
      "Get the free Community Edition with 'pip install cplex', or install CPLEX Studio. If it is"
          + " not found then, set COLONNADE_CPLEX to the path of its library (such as"
          + " libcplex2220.so). The embedded engine needs no installing.";

  private static final String VARIABLE = "COLONNADE_CPLEX";
  private static final String STUDIO_VARIABLES = "CPLEX_STUDIO_DIR";
  private static final int PYTHON_SECONDS = 20;

  /** Prints the package's folder without importing it, and ignores the working directory. */
  private static final String PYTHON_QUERY =
      "import sys; sys.path = [p for p in sys.path if p]; import importlib.util as u;"
          + " sys.stdout.buffer.write(u.find_spec('cplex').submodule_search_locations[0].encode())";

  static CplexSearch onThisMachine() {
    Host host = Host.current();
    List<Path> roots = new ArrayList<>();
    List<String> pythons = List.of("python3");
    if (host.system() == Host.Family.WINDOWS) {
      String programs = host.environment().getOrDefault("ProgramFiles", "C:\\Program Files");
      roots.add(Path.of(programs, "IBM", "ILOG"));
      pythons = List.of("python3", "python");
    } else if (host.system() == Host.Family.MAC) {
      roots.addAll(List.of(Path.of("/Applications"), host.home().resolve("Applications")));
    } else {
      roots.addAll(List.of(Path.of("/opt/ibm/ILOG"), Path.of("/opt/IBM/ILOG"), Path.of("/opt")));
      roots.addAll(List.of(host.home().resolve("ibm/ILOG"), host.home()));
    }
    return new CplexSearch(host.environment(), roots, pythons);
  }

  /** The library that the environment's variables lead to. */
  Optional<Path> configured() {
    String named = environment.getOrDefault(VARIABLE, "");
    if (!named.isBlank()) {
      File file = new File(named);
      Optional<Path> found = file.isFile() ? Optional.of(file.toPath()) : inside(file);
      if (found.isEmpty()) {
        throw new EngineUnavailableException(
            VARIABLE + " is " + named + ", where there is no CPLEX library. " + HOW_TO_GET);
      }
      return found;
    }
    Map<String, String> studios = new TreeMap<>(newestFirst());
    for (Map.Entry<String, String> variable : environment.entrySet()) {
      if (variable.getKey().startsWith(STUDIO_VARIABLES) && !variable.getValue().isBlank()) {
        studios.put(variable.getKey(), variable.getValue());
      }
    }
    for (String studio : studios.values()) {
      Optional<Path> found = inside(new File(studio));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** The configured library, else an installed one, else that of Python's package. */
  Path anywhere() {
    return configured()
        .or(this::installed)
        .or(() -> pythons.stream().flatMap(python -> ofPython(python).stream()).findFirst())
        .orElseThrow(() -> new EngineUnavailableException("CPLEX was not found. " + HOW_TO_GET));
  }

  private Optional<Path> installed() {
    return installRoots.stream()
        .flatMap(root -> children(root.toFile(), "CPLEX_Studio.*").stream())
        .flatMap(studio -> inside(studio).stream())
        .findFirst();
  }

  private static Optional<Path> ofPython(String python) {
    Process process = null;
    try {
      process =
          new ProcessBuilder(python, "-c", PYTHON_QUERY)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      if (!process.waitFor(PYTHON_SECONDS, TimeUnit.SECONDS) || process.exitValue() != 0) {
        return Optional.empty();
      }
      byte[] folder = process.getInputStream().readAllBytes();
      return inside(new File(new String(folder, StandardCharsets.UTF_8).strip()));
    } catch (IOException noSuchPython) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    } finally {
      if (process != null) {
        process.destroy();
      }
    }
  }

  /** Looks in a folder as the library's own, a Python package, an environment or a Studio. */
  private static Optional<Path> inside(File folder) {
    List<File> places = new ArrayList<>();
    places.addAll(List.of(folder, new File(folder, "_internal"), new File(folder, "bin")));
    places.addAll(children(new File(folder, "cplex/bin"), ".*"));
    return places.stream()
        .flatMap(place -> children(place, "(lib)?cplex\\d+\\.(so|dylib|dll)").stream())
        .map(File::toPath)
        .filter(Files::isRegularFile)
        .findFirst();
  }

  private static List<File> children(File folder, String pattern) {
    String[] names = folder.list();
    if (names == null) {
      return List.of();
    }
    return List.of(names).stream()
        .filter(Pattern.compile(pattern).asMatchPredicate())
        .sorted(newestFirst())
        .map(name -> new File(folder, name))
        .toList();
  }

  /** Versions are spelt without dots (129, 1210, 201, 2211), of which the major has two digits. */
  private static Comparator<String> newestFirst() {
    return Comparator.comparing(CplexSearch::version)
        .thenComparing(Comparator.naturalOrder())
        .reversed();
  }

  private static String version(String name) {
    // 12.10 is the one release whose minor number has two digits.
    return name.replaceAll("\\D", "").replaceFirst("^1210", "12a");
  }
}
