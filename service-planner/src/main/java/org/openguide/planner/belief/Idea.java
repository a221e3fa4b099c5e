package org.openguide.planner.belief;

/** The parts of the strategy that can be left out, to measure what each is worth. */
public enum Idea {
  /** The scene graph shapes the belief. Without it only the map and its objects carry over. */
  MEMORY,
  /** Where this household has left a thing before outweighs commonsense. */
  HABITS,
  /** Rooms, carriers and neighbours shape the prior. Without it all places are alike. */
  COMMONSENSE,
  /** A miss counts by size and distance. Without it any view clears a place. */
  EVIDENCE,
  /** In depth, a small shape draws a closer look and a bare surface needs none. */
  SHAPES,
  /** What the detector names beyond the depth camera's range tells of unseen space. */
  GLIMPSES,
  /** POUCT plans a tour. Without it the viewpoint with the most gain for its cost is taken. */
  POUCT,
  /** Each step is planned for what it shows. Without it the robot drives from stop to stop. */
  SWEEP,
  /** Doubtful things get a look from another side. Without it two sightings make a find. */
  VERIFICATION
}
