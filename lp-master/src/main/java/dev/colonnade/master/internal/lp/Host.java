package dev.colonnade.master.internal.lp;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/** What the search for native libraries needs to know of the machine. */
record Host(Family system, String processor, Path home, Map<String, String> environment) {
  /** The operating system. */
  enum Family {
    LINUX,
    MAC,
    WINDOWS,
    OTHER
  }

  static Host current() {
    String name = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    Family system = Family.OTHER;
    if (name.startsWith("linux")) {
      system = Family.LINUX;
    } else if (name.startsWith("mac")) {
      system = Family.MAC;
    } else if (name.startsWith("windows")) {
      system = Family.WINDOWS;
    }
    String processor = System.getProperty("os.arch", "");
    return new Host(
        system,
        processor.equals("amd64") || processor.equals("x86_64") ? "x86-64" : processor,
        Path.of(System.getProperty("user.home", "")),
        System.getenv());
  }

  /** The name of the OR-Tools artifact for this machine, and of the folder inside it. */
  String artifact() {
    String prefix =
        switch (system) {
          case LINUX -> "ortools-linux-";
          case MAC -> "ortools-darwin-";
          case WINDOWS -> "ortools-win32-";
          case OTHER -> "ortools-unsupported-";
        };
    return prefix.concat(processor);
  }

  /** The user's folder for caches. It is not absolute if the user has no home. */
  Path caches() {
    String variable = system == Family.WINDOWS ? "LOCALAPPDATA" : "XDG_CACHE_HOME";
    Path named = Path.of(environment.getOrDefault(variable, ""));
    if (named.isAbsolute()) {
      return named;
    }
    return home.resolve(system == Family.MAC ? "Library/Caches" : ".cache");
  }
}
