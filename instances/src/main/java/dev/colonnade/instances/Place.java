package dev.colonnade.instances;

/** A depot or a customer of one {@link Problem} and of its copies. */
public abstract sealed class Place permits Depot, Customer {
  private final String id;
  private final String label;
  private final int index;
  private final double x;
  private final double y;
  private final double ready;
  private final double due;

  /** The fields that the builders of all places collect. */
  static final class Draft {
    final String id;
    final String label;
    private double x = Double.NaN;
    private double y = Double.NaN;
    private double ready;
    private double due = Double.POSITIVE_INFINITY;

    Draft(String kind, String id) {
      this.id = Fields.id(kind, id);
      label = kind + " " + id;
    }

    Draft(Place place) {
      id = place.id;
      label = place.label;
      x = place.x;
      y = place.y;
      ready = place.ready;
      due = place.due;
    }

    void at(double atX, double atY) {
      x = Fields.number(label, "x", atX);
      y = Fields.number(label, "y", atY);
    }

    void window(double from, double to) {
      Window window = Fields.window(label, "window", from, to);
      ready = window.ready();
      due = window.due();
    }
  }

  Place(Draft draft, int index) {
    this.index = index;
    id = draft.id;
    label = draft.label;
    x = draft.x;
    y = draft.y;
    ready = draft.ready;
    due = draft.due;
  }

  /** No other depot or customer of the problem has this id. */
  public String id() {
    return id;
  }

  /** The place's row in the problem's matrices. */
  int index() {
    return index;
  }

  public boolean hasCoordinates() {
    return !Double.isNaN(x);
  }

  /** NaN without coordinates. */
  public double x() {
    return x;
  }

  /** NaN without coordinates. */
  public double y() {
    return y;
  }

  /** When the first window opens; 0 without a window. */
  public double ready() {
    return ready;
  }

  /** The last moment to start service, or to be back at a depot; infinite without a window. */
  public double due() {
    return due;
  }

  /** The kind and the id, as in "customer 7". */
  @Override
  public String toString() {
    return label;
  }
}
