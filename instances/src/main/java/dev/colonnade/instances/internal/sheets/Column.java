package dev.colonnade.instances.internal.sheets;

import java.util.EnumSet;
import java.util.List;

/** What a column may mean, with its names in lower case and without blanks or accents. */
enum Column {
  ID(
      "id stopid customerid custno customerno nodeid locationid jobid orderid name stop customer node"
          + " location job order no nr number code label"),
  X("x xcoord xcoordinate coordx xpos posx easting"),
  Y("y ycoord ycoordinate coordy ypos posy northing"),
  LATITUDE("lat latitude"),
  LONGITUDE("lon longitude lng long"),
  DEMAND("demand quantity qty load amount weight delivery"),
  COLLECT("collect collection pickup returns"),
  READY(
      "ready readytime earliest earliesttime open opens opening openingtime twstart twearly"
          + " twopen windowstart timewindowstart start starttime from"),
  DUE(
      "due duedate duetime latest latesttime close closes closing closingtime deadline twend"
          + " twlate twclose windowend timewindowend end endtime until to"),
  SERVICE("service servicetime serviceduration duration stoptime dwell dwelltime"),
  IS_DEPOT("depot isdepot"),
  KIND("type kind role stoptype"),
  PENALTY("penalty prize"),
  SKILLS("skills skill requires requiredskills"),
  DELIVER_TO("deliverto deliveryid deliverystop"),
  VEHICLES("vehicles numberofvehicles fleetsize"),
  CAPACITY("capacity vehiclecapacity maxload payload"),
  SPEED("speed"),
  TYPE_ID("id vehicleid name vehicle vehicletype type"),
  COUNT("count vehicles number available quantity qty"),
  START("start depot startdepot from"),
  END("end enddepot to"),
  SHIFT_START("shiftstart ready earliest starttime"),
  SHIFT_END("shiftend due latest endtime"),
  MAX_DURATION("maxduration maxtime"),
  FIXED_COST("fixedcost"),
  DISTANCE_COST("costperdistance costperkm"),
  TIME_COST("costpertime costperminute");

  static final List<Column> STOPS = List.copyOf(EnumSet.range(ID, SPEED));

  static final List<Column> FLEET =
      List.of(
          TYPE_ID,
          COUNT,
          CAPACITY,
          START,
          END,
          SHIFT_START,
          SHIFT_END,
          MAX_DURATION,
          FIXED_COST,
          DISTANCE_COST,
          TIME_COST,
          SKILLS);

  private final String names;

  Column(String names) {
    this.names = " " + names + " ";
  }

  /** The place of a name among this column's, where 0 is the usual one; negative for none. */
  int rank(String name) {
    return name.isEmpty() ? -1 : names.indexOf(" " + name + " ");
  }

  /** Whether "demand 2" and so on give further dimensions, or "ready 2" further windows. */
  boolean repeats() {
    return this == DEMAND || this == COLLECT || this == CAPACITY || this == READY || this == DUE;
  }

  /** Whether it is of no consequence which of several such columns is read. */
  boolean isLabel() {
    return this == ID || this == TYPE_ID || this == KIND;
  }
}
