package dev.colonnade.hybrid;

import static java.util.Objects.requireNonNull;

import dev.colonnade.hybrid.internal.replan.Incident;
import dev.colonnade.instances.Customer;
import dev.colonnade.instances.InputException;
import dev.colonnade.instances.Problem;
import dev.colonnade.instances.Request;
import dev.colonnade.instances.Window;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Something that happens during a day, for a {@link Replanner}. Immutable. A time, a delay or a
 * cost that is negative or not finite is an {@link InputException}; all else is tested when the
 * event is submitted.
 *
 * <p>A vehicle is named as in {@link Replanner#vehicles}, or by its number alone where the problem
 * has one type.
 */
public final class Event {
  final Incident incident;

  /** Adds the event's place in its file to a fault. */
  final UnaryOperator<InputException> locate;

  Event(Incident incident, UnaryOperator<InputException> locate) {
    this.incident = incident;
    this.locate = locate;
  }

  private static Event of(Incident incident) {
    Incident.amount("time", incident.time());
    requireNonNull(incident.id(), "id");
    return new Event(incident, UnaryOperator.identity());
  }

  /** A new customer, described as in {@link Problem.Builder#customer}. */
  public static Event newCustomer(double time, String id, Consumer<Customer.Builder> details) {
    return arrival(time, id, problem -> problem.customer(id, details));
  }

  /** A new request with its two new customers. */
  public static Event newRequest(
      double time,
      String pickupId,
      Consumer<Customer.Builder> pickup,
      String deliveryId,
      Consumer<Customer.Builder> delivery,
      Consumer<Request.Builder> details) {
    return arrival(
        time,
        pickupId,
        problem ->
            problem
                .customer(pickupId, pickup)
                .customer(deliveryId, delivery)
                .request(pickupId, deliveryId, details));
  }

  private static Event arrival(double time, String id, Consumer<Problem.Builder> parts) {
    return of(new Incident.Arrival(time, id, parts, OptionalDouble.empty(), false));
  }

  /**
   * This new customer or request must be served: by taxi at this cost, if it does not fit.
   *
   * @throws IllegalStateException for another kind of event
   */
  public Event orTaxi(double cost) {
    if (!(incident instanceof Incident.Arrival arrival)) {
      throw new IllegalStateException("only what is new can be sent by taxi, not " + this);
    }
    OptionalDouble fare = OptionalDouble.of(Incident.amount("taxi cost", cost));
    return new Event(
        new Incident.Arrival(time(), arrival.id(), arrival.parts(), fare, true), locate);
  }

  /** Cancels a customer, or the request with this pickup. */
  public static Event cancel(double time, String id) {
    return of(new Incident.Cancel(time, id));
  }

  /** Gives a customer, a pickup or a delivery this window in place of its own. */
  public static Event changeWindow(double time, String id, double ready, double due) {
    return change(
        time, id, new Incident.Edit(List.of(new Window(ready, due)), List.of(), List.of()));
  }

  /** Changes the load of a request, or a customer's demand; what it collects, if it has none. */
  public static Event changeLoad(double time, String id, double... perDimension) {
    List<Double> load = Arrays.stream(perDimension).boxed().toList();
    return change(time, id, new Incident.Edit(List.of(), load, List.of()));
  }

  /** Moves a customer, a pickup or a delivery, in a problem without matrices. */
  public static Event changePlace(double time, String id, double x, double y) {
    return change(time, id, new Incident.Edit(List.of(), List.of(), List.of(x, y)));
  }

  private static Event change(double time, String id, Incident.Edit edit) {
    return of(new Incident.Amendment(time, id, edit, Incident.Edit.NONE));
  }

  /** A vehicle on the road arrives this much later; any other stands still for as long. */
  public static Event delay(double time, String vehicle, double duration) {
    return of(new Incident.Delay(time, vehicle, Incident.amount("delay", duration)));
  }

  /** A vehicle serves the stop that it has set out for, delivers what is on board, and ends. */
  public static Event withdraw(double time, String vehicle) {
    return of(new Incident.Withdrawal(time, vehicle));
  }

  /** When the event becomes known. */
  public double time() {
    return incident.time();
  }

  /** As in "cancel 3 at 120", by which steps name their events. */
  @Override
  public String toString() {
    return incident.label();
  }
}
