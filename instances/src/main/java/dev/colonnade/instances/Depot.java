package dev.colonnade.instances;

/**
 * Where routes start or end. A route that starts here leaves once the window has opened, and one
 * that ends here is back before it closes.
 */
public final class Depot extends Place {
  private Depot(Builder builder, int index) {
    super(builder.place, index);
  }

  /** Describes a depot; see {@link Problem.Builder#depot}. */
  public static final class Builder {
    private final Draft place;

    Builder(String id) {
      place = new Draft("depot", id);
    }

    Builder(Depot depot) {
      place = new Draft(depot);
    }

    /** Coordinates in the plane; not needed with a distance matrix. */
    public Builder at(double x, double y) {
      place.at(x, y);
      return this;
    }

    /**
     * The earliest departure and the latest return, which may be infinite. Always open if unset.
     */
    public Builder window(double ready, double due) {
      place.window(ready, due);
      return this;
    }

    Depot build(int index) {
      return new Depot(this, index);
    }
  }
}
