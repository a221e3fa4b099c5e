package org.openguide.nlu.learned;

/** What a word does in a sentence. */
public enum Tag {
  NONE,
  /** The first word of the name of a thing that is asked for. */
  THING,
  /** A later word of such a name. */
  MORE,
  ATTRIBUTE,
  /** An attribute that is not wanted. */
  WITHOUT,
  LANDMARK,
  ROOM,
  /** A word of the name of a thing that is turned down. */
  REFUSED;

  /** Returns its place among the network's outputs. A new order needs new weights. */
  @SuppressWarnings("EnumOrdinal")
  public int index() {
    return ordinal();
  }
}
