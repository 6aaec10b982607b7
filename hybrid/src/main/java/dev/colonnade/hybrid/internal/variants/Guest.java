package dev.colonnade.hybrid.internal.variants;

import dev.colonnade.hybrid.plugin.Plugin;
import dev.colonnade.hybrid.plugin.PluginException;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A plug-in in one role, with its name. All calls of a user's code go through here. */
record Guest<P extends Plugin>(String name, P plugin) {
  /** Those of the plug-ins that have the role. */
  static <P extends Plugin> List<Guest<P>> all(List<Plugin> plugins, Class<P> role) {
    return plugins.stream()
        .filter(role::isInstance)
        .map(plugin -> new Guest<>(nameOf(plugin), role.cast(plugin)))
        .toList();
  }

  static String nameOf(Plugin plugin) {
    Guest<Plugin> nameless = new Guest<>(plugin.getClass().getName(), plugin);
    String name = nameless.ask(Plugin::name);
    if (!name.matches("[\\w.-]+")) {
      throw nameless.fault(
          "has the name '"
              + name
              + "', which is not of letters, digits, dots, dashes and underscores");
    }
    return name;
  }

  /** Under which its columns, cuts and splits are counted. */
  String key() {
    return "plugin-" + name;
  }

  <T> T ask(Function<P, @Nullable T> question) {
    T answer;
    try {
      answer = question.apply(plugin);
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      throw new PluginException(name, "threw " + e, e);
    }
    if (answer == null) {
      throw fault("returned null");
    }
    return answer;
  }

  /** As {@link #ask}, with a copy of the list that holds no null. */
  <T> List<T> askForAll(Function<P, List<T>> question) {
    return ask(each -> List.copyOf(question.apply(each)));
  }

  PluginException fault(String fault) {
    return new PluginException(name, fault, null);
  }
}
