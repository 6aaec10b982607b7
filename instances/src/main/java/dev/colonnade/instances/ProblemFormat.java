package dev.colonnade.instances;

/** The layouts of problem files. */
public enum ProblemFormat {
  /** The tables of Solomon, and of Gehring and Homberger. */
  SOLOMON,
  /** The keywords and sections of TSPLIB, for the types CVRP and VRPTW. */
  VRPLIB
}
