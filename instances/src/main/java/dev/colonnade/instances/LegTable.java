package dev.colonnade.instances;

import dev.colonnade.instances.internal.Names;
import dev.colonnade.instances.internal.formats.Line;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Named places, numbered as they are added, with a number for some of their ordered pairs. */
final class LegTable {
  static final double NONE = Double.POSITIVE_INFINITY;

  private final String kind;
  private final int most;
  private final List<String> ids = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<double[]> rows = new ArrayList<>();

  /** {@code kind} names a place in messages, and there may be {@code most} of them. */
  LegTable(String kind, int most) {
    this.kind = kind;
    this.most = most;
  }

  /** A copy without the places from a number on. */
  LegTable head(int count) {
    LegTable copy = new LegTable(kind, most);
    for (int place = 0; place < count; place++) {
      copy.add(ids.get(place));
      double[] row = rows.get(place);
      copy.rows.set(place, Arrays.copyOf(row, Math.min(count, row.length)));
    }
    return copy;
  }

  void add(String id) {
    if (numbers.containsKey(Fields.id(kind, id))) {
      throw new InputException("id", Line.quote(id) + " is given twice", "use each id once");
    }
    if (ids.size() == most) {
      throw new InputException(
          "id", "there is no room for " + Line.quote(id), "give at most " + most + " ids");
    }
    numbers.put(id, ids.size());
    ids.add(id);
    rows.add(new double[0]);
  }

  int size() {
    return ids.size();
  }

  String id(int place) {
    return ids.get(place);
  }

  /** The number of a place, or -1. */
  int find(String id) {
    return numbers.getOrDefault(id, -1);
  }

  int require(String field, String id) {
    int place = find(id);
    if (place < 0) {
      throw new InputException(
          field,
          "the " + kind + " " + Line.quote(id) + " is unknown",
          "add it first; " + Names.suggest(kind, id, ids));
    }
    return place;
  }

  /** The number of a pair, or {@link #NONE}. */
  double get(int from, int to) {
    double[] row = rows.get(from);
    return to < row.length ? row[to] : NONE;
  }

  void set(int from, int to, String field, double value) {
    if (from == to || get(from, to) != NONE) {
      throw new InputException(
          "to",
          leg(from, to) + (from == to ? " leads nowhere" : " is given twice"),
          "leave it out");
    }
    double[] row = rows.get(from);
    if (to >= row.length) {
      int known = row.length;
      row = Arrays.copyOf(row, Math.max(ids.size(), Math.min(most, 2 * known)));
      Arrays.fill(row, known, row.length, NONE);
      rows.set(from, row);
    }
    boolean fine = value > 0 && value <= Fields.LARGEST;
    row[to] = fine ? value : Fields.amount(leg(from, to), field, value);
  }

  /** A pair in words. */
  String leg(int from, int to) {
    return "the way from " + id(from) + " to " + id(to);
  }

  /** Refuses to keep more places than there are, besides the first few. */
  int prefix(int count, int others) {
    if (count < 0 || count > size() - others) {
      throw new InputException(
          "customers",
          "the first " + count + " of " + (size() - others) + " cannot be kept",
          "give a number from 0 to " + (size() - others));
    }
    return count + others;
  }
}
