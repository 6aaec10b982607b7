/** The input format of VROOM, as far as the model can honour it. */
@NullMarked
package dev.colonnade.instances.internal.vroom;

import org.jspecify.annotations.NullMarked;
