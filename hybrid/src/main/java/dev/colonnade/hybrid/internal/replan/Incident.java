package dev.colonnade.hybrid.internal.replan;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Window;
import dev.colonnade.instances.internal.Decimals;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** An event, as the day is told of it. */
public sealed interface Incident {
  double time();

  /** The customer, pickup or vehicle that it is about. */
  String id();

  /** The type, as an events file spells it. */
  String type();

  /** Refuses a time, a cost or a count that is out of the range of a problem's. */
  static double amount(String what, double value) {
    if (!(value >= 0 && value <= 1e13)) {
      throw new InputException(
          "", "the " + what + " is " + Decimals.brief(value), "give a number from 0 to 1e13");
    }
    return value;
  }

  /** As in "cancel 3 at 120". */
  default String label() {
    return type() + " " + id() + " at " + Decimals.exact(time());
  }

  /** The error by which the event is refused. */
  default InputException refusal(String field, String fault, String cure) {
    return new InputException(field, "the event \"" + label() + "\" is refused: " + fault, cure);
  }

  /**
   * A new customer or request.
   *
   * @param fare of a taxi; infinite if none is to be sent, empty for that of the policy
   */
  record Arrival(
      double time,
      String id,
      Consumer<Problem.Builder> parts,
      OptionalDouble fare,
      boolean mustServe)
      implements Incident {
    @Override
    public String type() {
      return "new";
    }
  }

  /** A customer or request is no longer wanted. */
  record Cancel(double time, String id) implements Incident {
    @Override
    public String type() {
      return "cancel";
    }
  }

  /** Edits of a customer, and of the delivery if that customer is a pickup. */
  record Amendment(double time, String id, Edit stop, Edit delivery) implements Incident {
    @Override
    public String type() {
      return "change";
    }
  }

  /** What changes at one stop; each list is empty where nothing does. A place is x and y. */
  record Edit(List<Window> windows, List<Double> load, List<Double> place) {
    public static final Edit NONE = new Edit(List.of(), List.of(), List.of());

    double[] amounts() {
      return load.stream().mapToDouble(Double::doubleValue).toArray();
    }
  }

  /** A vehicle loses time. */
  record Delay(double time, String id, double duration) implements Incident {
    @Override
    public String type() {
      return "delay";
    }
  }

  /** A vehicle takes no further work. */
  record Withdrawal(double time, String id) implements Incident {
    @Override
    public String type() {
      return "withdraw";
    }
  }
}
