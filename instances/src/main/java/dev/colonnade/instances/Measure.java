package dev.colonnade.instances;

/**
 * How the numbers of a problem become distances and times.
 *
 * @param speed the distance for each unit of time, where no matrix gives the times
 */
record Measure(Rounding rounding, boolean geographic, double speed, boolean clockTimes) {
  Measure with(Rounding other) {
    return new Measure(other, geographic, speed, clockTimes);
  }
}
