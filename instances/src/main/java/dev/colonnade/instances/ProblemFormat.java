package dev.colonnade.instances;

/** The layouts of problem files. */
public enum ProblemFormat {
  /** The tables of Solomon, and of Gehring and Homberger. */
  SOLOMON,
  /** A table of stops with a header, as text; see {@link ProblemReader}. */
  CSV,
  /** The keywords and sections of TSPLIB, with those for depots and vehicles. */
  VRPLIB,
  /** Cordeau's dial-a-ride table. */
  DIAL_A_RIDE,
  /** The same table, for pickup and delivery with a fixed cost of 10000 for each vehicle. */
  ROPKE_CORDEAU,
  /** Li and Lim's table for pickup and delivery with the fewest vehicles. */
  LI_LIM,
  /** Cordeau's table for several depots, which is only read. */
  MULTI_DEPOT,
  /** The tables of Golden et al. and of Taillard for several vehicle types. */
  MIXED_FLEET,
  /** A workbook with that table, and with sheets for vehicles and matrices. */
  XLSX,
  /** The input of VROOM, which is only read. */
  VROOM,
  /** Colonnade's own format, which holds every problem without coded rules. */
  JSON
}
