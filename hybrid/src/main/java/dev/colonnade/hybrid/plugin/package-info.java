/**
 * A user's own pricer, cuts or branching rule. Implement one of the subtypes of {@link
 * dev.colonnade.hybrid.plugin.Plugin}, and try it with {@link
 * dev.colonnade.hybrid.plugin.PluginContract}.
 */
@NullMarked
package dev.colonnade.hybrid.plugin;

import org.jspecify.annotations.NullMarked;
