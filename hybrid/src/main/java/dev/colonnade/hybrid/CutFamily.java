package dev.colonnade.hybrid;

/** A family of valid inequalities. Cuts change how soon an optimum is proven, never its cost. */
public enum CutFamily {
  /** At least one route enters every set of customers. */
  SUBTOUR,
  /** At least two routes enter a set that one vehicle cannot serve. */
  TWO_PATH,
  /** The routes that visit a customer at all, however often, sum to at least one. */
  STRONG_DEGREE,
  /** At least as many routes enter a set as its demand fills vehicles. */
  CAPACITY,
  /** Chvátal-Gomory cuts of rank one over a few customers' rows. */
  RANK1
}
