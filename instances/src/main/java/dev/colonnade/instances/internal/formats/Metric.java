package dev.colonnade.instances.internal.formats;

import dev.colonnade.instances.Rounding;

/** The distances that an EDGE_WEIGHT_TYPE computes from coordinates, after TSPLIB 95. */
enum Metric {
  EUC_2D,
  EXACT_2D,
  CEIL_2D,
  FLOOR_2D,
  MAN_2D,
  MAX_2D,
  ATT,
  GEO,
  EUC_3D,
  MAN_3D,
  MAX_3D;

  /** TSPLIB's own constants: its published distances depend on these very digits. */
  private static final double GEO_PI = 3.141592;

  private static final double EARTH_RADIUS = 6378.388;

  /** A length this many ulps of the coordinates from an integer is that integer. */
  private static final double NOISE_IN_ULPS = 4;

  int axes() {
    return name().endsWith("3D") ? 3 : 2;
  }

  /** Whether a problem computes this from its coordinates, with no matrix. */
  boolean isPlane() {
    return this == EUC_2D || this == EXACT_2D;
  }

  /** The rounding that completes {@link #length}. */
  Rounding rounding() {
    return switch (this) {
      case EUC_2D, MAN_2D, MAX_2D, EUC_3D, MAN_3D, MAX_3D -> Rounding.ROUND;
      case EXACT_2D, CEIL_2D, FLOOR_2D, ATT, GEO -> Rounding.EXACT;
    };
  }

  double length(double[] from, double[] to) {
    double sum = 0;
    double squares = 0;
    double longest = 0;
    double magnitude = 0;
    for (int axis = 0; axis < from.length; axis++) {
      double difference = Math.abs(from[axis] - to[axis]);
      sum += difference;
      squares += difference * difference;
      longest = Math.max(longest, difference);
      magnitude += Math.abs(from[axis]) + Math.abs(to[axis]);
    }
    double noise = NOISE_IN_ULPS * Math.ulp(magnitude);
    return switch (this) {
      case EUC_2D, EXACT_2D, EUC_3D -> Math.sqrt(squares);
      case CEIL_2D -> Math.ceil(Math.sqrt(squares) - noise);
      case FLOOR_2D -> Math.floor(Math.sqrt(squares) + noise);
      case MAN_2D, MAN_3D -> sum;
      case MAX_2D, MAX_3D -> longest;
      case ATT -> Math.ceil(Math.sqrt(squares / 10) - noise);
      case GEO -> geographical(from, to);
    };
  }

  private static double geographical(double[] from, double[] to) {
    double q1 = StrictMath.cos(radians(from[1]) - radians(to[1]));
    double q2 = StrictMath.cos(radians(from[0]) - radians(to[0]));
    double q3 = StrictMath.cos(radians(from[0]) + radians(to[0]));
    double cosine = Math.max(-1, Math.min(1, 0.5 * ((1 + q1) * q2 - (1 - q1) * q3)));
    return Math.floor(EARTH_RADIUS * StrictMath.acos(cosine) + 1);
  }

  /** The decimals of a coordinate are minutes. */
  private static double radians(double coordinate) {
    double degrees = (double) (long) coordinate;
    return GEO_PI * (degrees + 5 * (coordinate - degrees) / 3) / 180;
  }
}
