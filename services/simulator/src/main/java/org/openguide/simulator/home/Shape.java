package org.openguide.simulator.home;

/** The ways in which a thing's box is divided into parts. */
public enum Shape {
  /** Solid, like a refrigerator or a dresser with its drawers shut: it hides what is in it. */
  BLOCK,
  TABLE,
  SHELVES,
  CHAIR,
  COUCH,
  BED,
  COUNTER,
  /** Along the back and along its own right side. */
  L_COUNTER,
  /** Along the back and both sides. */
  C_COUNTER,
  SINK,
  TOILET,
  BIN,
  SCREEN,
  LAPTOP,
  LAMP,
  PLANT,
  BOTTLE
}
