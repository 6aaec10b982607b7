package dev.colonnade.hybrid.plugin;

import org.jspecify.annotations.Nullable;

/** A plug-in has thrown, or has broken its contract. This says nothing about the problem. */
public final class PluginException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String plugin;

  /** The fault goes on from the plug-in's name, as in "gave a cut that...". */
  public PluginException(String plugin, String fault, @Nullable Throwable cause) {
    super("the plug-in " + plugin + " " + fault, cause);
    this.plugin = plugin;
  }

  /** The plug-in's name, or that of its class if it has none. */
  public String plugin() {
    return plugin;
  }
}
