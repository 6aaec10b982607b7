package dev.colonnade.instances.drivers;

import static dev.colonnade.instances.internal.Parts.declare;
import static dev.colonnade.instances.internal.Parts.known;
import static dev.colonnade.instances.internal.Parts.limit;
import static dev.colonnade.instances.internal.Parts.ordered;
import static dev.colonnade.instances.internal.Parts.price;
import static dev.colonnade.instances.internal.Parts.within;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.internal.Parts;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The ranges and references that a driver problem must keep. */
final class DriverFields {
  private final Set<String> points = new LinkedHashSet<>();

  DriverFields(List<String> reliefPoints) {
    for (String point : reliefPoints) {
      declare(points, "relief point", point, "reliefPoints[" + points.size() + "]");
    }
  }

  void transfers(List<Transfer> transfers) {
    Set<Set<String>> pairs = new HashSet<>();
    for (Transfer transfer : transfers) {
      String at = "transfers[" + pairs.size() + "]";
      known(points, "relief point", transfer.from(), at + ".from");
      known(points, "relief point", transfer.to(), at + ".to");
      within(at + ".minutes", transfer.minutes(), 0, Parts.LARGEST);
      if (transfer.from().equals(transfer.to())
          || !pairs.add(Set.of(transfer.from(), transfer.to()))) {
        throw new InputException(
            at,
            "the time from " + transfer.from() + " to " + transfer.to() + " is known already",
            "give one transfer for two different points; it holds both ways");
      }
    }
  }

  static void types(List<DutyType> types) {
    if (types.isEmpty()) {
      throw new InputException("dutyTypes", "there is no duty type", "add one");
    }
    Set<String> ids = new HashSet<>();
    for (DutyType type : types) {
      String at = "dutyTypes[" + ids.size() + "]";
      declare(ids, "duty type", type.id(), at + ".id");
      within(at + ".minCount", type.minCount(), 0, Parts.LARGEST);
      limit(at + ".maxCount", type.maxCount());
      ordered(at, "minCount", type.minCount(), "maxCount", type.maxCount());
      within(at + ".earliestStart", type.earliestStart(), 0, Parts.LARGEST);
      limit(at + ".latestEnd", type.latestEnd());
      ordered(at, "earliestStart", type.earliestStart(), "latestEnd", type.latestEnd());
      limit(at + ".maxSpread", type.maxSpread());
      limit(at + ".maxWork", type.maxWork());
      limit(at + ".maxSpell", type.maxSpell());
      within(at + ".minBreak", type.minBreak(), 1, Parts.LARGEST);
      limit(at + ".maxBreak", type.maxBreak());
      ordered(at, "minBreak", type.minBreak(), "maxBreak", type.maxBreak());
      limit(at + ".maxBreaks", type.maxBreaks());
      within(at + ".fixedCost", type.fixedCost(), 0, Parts.LARGEST_FIXED_COST);
      price(at + ".workCost", type.workCost());
      price(at + ".breakCost", type.breakCost());
    }
  }

  /** Returns their ids. */
  Set<String> pieces(List<Piece> pieces) {
    Set<String> ids = new LinkedHashSet<>();
    for (Piece piece : pieces) {
      String at = "pieces[" + ids.size() + "]";
      declare(ids, "piece", piece.id(), at + ".id");
      known(points, "relief point", piece.from(), at + ".from");
      known(points, "relief point", piece.to(), at + ".to");
      Parts.lasting(
          "the piece " + piece.id(), at + ".start", piece.start(), at + ".end", piece.end());
    }
    return ids;
  }
}
