/** Column generation, and the strategies that say which pricer it calls when. */
@NullMarked
package dev.colonnade.hybrid.internal.pricing;

import org.jspecify.annotations.NullMarked;
