/**
 * Bidirectional bucket labeling over ng-routes and elementary routes, and what is built on its
 * labels: completion bounds, arc fixing, route enumeration and pricing by inspection.
 */
@NullMarked
package dev.colonnade.dp.internal;

import org.jspecify.annotations.NullMarked;
