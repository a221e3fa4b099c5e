package org.openguide.planner.belief;

/** The parts of the strategy that can be left out, to measure what each is worth. */
public enum Idea {
  /** Rooms, carriers and neighbours shape the prior. Without it all places are alike. */
  COMMONSENSE,
  /** A miss counts by size and distance. Without it any view clears a place. */
  EVIDENCE,
  /** Small shapes in depth draw a closer look. Without it only the detector finds things. */
  BUMPS,
  /** POUCT plans a tour. Without it the viewpoint with the most gain for its cost is taken. */
  POUCT,
  /** Doubtful things get a look from another side. Without it two sightings make a find. */
  VERIFICATION
}
