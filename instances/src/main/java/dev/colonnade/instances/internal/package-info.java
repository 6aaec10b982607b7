/** What other modules share with this one to write output: numbers, plan fields and whole files. */
@NullMarked
package dev.colonnade.instances.internal;

import org.jspecify.annotations.NullMarked;
