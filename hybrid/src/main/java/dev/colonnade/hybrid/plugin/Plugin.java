package dev.colonnade.hybrid.plugin;

/**
 * A part of the algorithm that a user supplies, by implementing one or more of the subtypes. A jar
 * lists its classes in {@code META-INF/services/dev.colonnade.hybrid.plugin.Plugin}.
 *
 * <p>A solve calls its plug-ins on the thread that runs it, and what it hands them holds only
 * during the call. Solves that run at once share the instance. Whatever a plug-in throws ends the
 * solve with a {@link PluginException}.
 */
public sealed interface Plugin permits PricerPlugin, CutPlugin, BranchingPlugin {
  /** Letters, digits, dots, dashes and underscores; for options, statistics and messages. */
  String name();
}
