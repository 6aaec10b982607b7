package dev.colonnade.instances.internal.formats;

import dev.colonnade.instances.Problem;
import dev.colonnade.instances.VehicleType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The numbers of single vehicles, for files that know no types. A type that was merged from such
 * vehicles has their numbers as its id, as in {@code #1-10,14}. Where the ids are not all like
 * that, the vehicles count from 1 through the types in their order.
 */
public final class VehicleNumbers {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");

  private record Range(long first, long last, String type) {}

  private final List<Range> ranges;

  public VehicleNumbers(Problem problem) {
    ranges = fromIds(problem).orElseGet(() -> inOrder(problem));
  }

  /** The id of a type of these vehicles, which are in ascending order. */
  static String typeId(List<Integer> numbers) {
    StringJoiner id = new StringJoiner(",", "#", "");
    int first = 0;
    for (int i = 0; i < numbers.size(); i++) {
      if (i + 1 == numbers.size() || numbers.get(i + 1) != numbers.get(i) + 1) {
        id.add(numbers.get(first) + (first == i ? "" : "-" + numbers.get(i)));
        first = i + 1;
      }
    }
    return id.toString();
  }

  private static Optional<List<Range>> fromIds(Problem problem) {
    List<Range> ranges = new ArrayList<>();
    for (VehicleType type : problem.vehicleTypes()) {
      if (!type.id().startsWith("#")) {
        return Optional.empty();
      }
      for (String part : type.id().substring(1).split(",", -1)) {
        Matcher range = RANGE.matcher(part);
        if (!range.matches()) {
          return Optional.empty();
        }
        String last = range.group(2) == null ? range.group(1) : range.group(2);
        ranges.add(new Range(Long.parseLong(range.group(1)), Long.parseLong(last), type.id()));
      }
    }
    ranges.sort(Comparator.comparingLong(Range::first));
    long next = 1;
    for (Range range : ranges) {
      if (range.first != next || range.last < next) {
        return Optional.empty();
      }
      next = range.last + 1;
    }
    return Optional.of(ranges);
  }

  /** A type without a count has a vehicle for each customer. */
  private static List<Range> inOrder(Problem problem) {
    List<Range> ranges = new ArrayList<>();
    long used = 0;
    for (VehicleType type : problem.vehicleTypes()) {
      int count = type.count().orElse(problem.customers().size());
      ranges.add(new Range(used + 1, used + count, type.id()));
      used += count;
    }
    return ranges;
  }

  /** The id of a vehicle's type; empty if there is no such vehicle. */
  public Optional<String> typeOf(long vehicle) {
    return ranges.stream()
        .filter(range -> range.first <= vehicle && vehicle <= range.last)
        .map(Range::type)
        .findFirst();
  }

  /** The number of a type's vehicle, where index 0 is its first; 0 if it has too few. */
  public long numberOf(String type, int index) {
    long left = index;
    for (Range range : ranges) {
      if (range.type.equals(type)) {
        if (range.first + left <= range.last) {
          return range.first + left;
        }
        left -= range.last - range.first + 1;
      }
    }
    return 0;
  }
}
