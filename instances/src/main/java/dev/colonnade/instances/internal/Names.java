package dev.colonnade.instances.internal;

import dev.colonnade.instances.internal.formats.Line;
import java.util.Locale;

/** Finds the name that a user most likely meant. */
public final class Names {
  /** Only so much of a name is compared, which bounds the work for absurd input. */
  private static final int COMPARED = 64;

  private Names() {}

  /** The cure for an unknown name, as in {@code the nearest field is "stops"}. */
  public static String suggest(String kind, String unknown, Iterable<String> valid) {
    String nearest = null;
    long least = Long.MAX_VALUE;
    for (String name : valid) {
      long distance = distance(fold(unknown), fold(name));
      if (distance < least) {
        least = distance;
        nearest = name;
      }
    }
    return nearest == null
        ? "there is no " + kind + " to name"
        : "the nearest " + kind + " is " + Line.quote(nearest);
  }

  private static String fold(String name) {
    return name.substring(0, Math.min(name.length(), COMPARED)).toLowerCase(Locale.ROOT);
  }

  /** Edits, of which swapping two neighbours is one. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int best = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        best = Math.min(best, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          best = Math.min(best, edits[i - 2][j - 2] + 1);
        }
        edits[i][j] = best;
      }
    }
    return edits[a.length()][b.length()];
  }
}
