/**
 * The unified model of vehicle routing and crew scheduling (Desrosiers, Dumas, Solomon and Soumis
 * 1995, section 7): tasks are covered by paths through networks that the user draws. The package
 * holds the model, its solutions, their files, and a checker that shares no code with the solver.
 */
@NullMarked
package dev.colonnade.instances.schedule;

import org.jspecify.annotations.NullMarked;
