package dev.colonnade.cli.internal;

import dev.colonnade.hybrid.plugin.Plugin;
import dev.colonnade.hybrid.plugin.PluginException;
import dev.colonnade.instances.InputException;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;

/** Finds plug-ins through {@link ServiceLoader}. */
final class PluginJar {
  private PluginJar() {}

  /** Those with the names, in that order, or all; from the jar, or else from the class path. */
  static List<Plugin> load(Optional<Path> jar, Optional<String> names) {
    ClassLoader own = Plugin.class.getClassLoader();
    // The loader stays open, since a plug-in may load classes until the process ends.
    ClassLoader loader =
        jar.<ClassLoader>map(file -> new URLClassLoader(new URL[] {address(file)}, own))
            .orElse(own);
    Map<String, Plugin> found = new LinkedHashMap<>();
    String option = jar.isPresent() ? "--plugin-jar" : "--plugin";
    try {
      for (Plugin plugin : ServiceLoader.load(Plugin.class, loader)) {
        if (found.put(name(plugin), plugin) != null) {
          throw new InputException(option, "two plug-ins are named " + name(plugin), "rename one");
        }
      }
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new InputException(
          option,
          "a plug-in cannot be loaded ("
              + e.getMessage()
              + (e.getCause() == null ? "" : ": " + e.getCause())
              + ")",
          "build it for this Colonnade and this Java, with a public constructor that takes nothing");
    }
    if (found.isEmpty()) {
      throw new InputException(
          option,
          jar.map(Path::toString).orElse("the class path") + " has no plug-in",
          "give a jar that lists one in META-INF/services/" + Plugin.class.getName());
    }
    return names.map(list -> chosen(found, list)).orElse(List.copyOf(found.values()));
  }

  private static List<Plugin> chosen(Map<String, Plugin> found, String names) {
    List<Plugin> chosen = new ArrayList<>();
    for (String name : Arrays.stream(names.split(",", -1)).map(String::strip).distinct().toList()) {
      Plugin plugin = found.get(name);
      if (plugin == null) {
        throw new InputException(
            "--plugin",
            "'" + name + "' is not known",
            "choose from " + String.join(", ", found.keySet()));
      }
      chosen.add(plugin);
    }
    return chosen;
  }

  private static String name(Plugin plugin) {
    try {
      return String.valueOf(plugin.name());
    } catch (RuntimeException e) {
      throw new PluginException(plugin.getClass().getName(), "threw " + e, e);
    }
  }

  /** A class loader would pass over a file that is no jar in silence. */
  private static URL address(Path file) {
    try {
      new JarFile(file.toFile()).close();
      return file.toUri().toURL();
    } catch (IOException e) {
      String fault = Files.exists(file) ? " is no jar that can be read" : " does not exist";
      throw new InputException("--plugin-jar", file + fault, "check the name");
    }
  }
}
