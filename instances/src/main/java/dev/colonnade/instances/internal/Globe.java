package dev.colonnade.instances.internal;

import dev.colonnade.instances.InputException;

/** The earth as a sphere, with places in degrees. */
public final class Globe {
  /** The mean radius of the WGS 84 ellipsoid, in kilometres. */
  private static final double RADIUS = 6371.0088;

  private Globe() {}

  /** The great-circle distance, by the haversine formula; StrictMath makes it the same anywhere. */
  public static double kilometres(double fromLon, double fromLat, double toLon, double toLat) {
    double north = StrictMath.sin(Math.toRadians(toLat - fromLat) / 2);
    double east = StrictMath.sin(Math.toRadians(toLon - fromLon) / 2);
    double shrink = StrictMath.cos(Math.toRadians(fromLat)) * StrictMath.cos(Math.toRadians(toLat));
    double half = Math.sqrt(north * north + shrink * east * east);
    return 2 * RADIUS * StrictMath.asin(Math.min(1, half));
  }

  /** Refuses a point that is not on the globe. */
  public static void require(String owner, double longitude, double latitude) {
    boolean badLatitude = Math.abs(latitude) > 90;
    if (badLatitude || Math.abs(longitude) > 180) {
      String field = badLatitude ? "latitude" : "longitude";
      throw new InputException(
          field,
          owner + " has the " + field + " " + Decimals.brief(badLatitude ? latitude : longitude),
          "give degrees, up to 90 for a latitude and 180 for a longitude; are the two swapped?");
    }
  }
}
