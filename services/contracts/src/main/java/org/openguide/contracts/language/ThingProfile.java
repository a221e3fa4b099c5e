package org.openguide.contracts.language;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Commonsense about one kind of thing. Its maps keep their keys sorted, so that sums repeat.
 *
 * @param name the detectors' label for it, such as "cup" for a mug
 * @param synonyms other names for the same kind
 * @param lookAlikes names of kinds that a detector confuses with it
 * @param length its longer horizontal side
 * @param height from its own bottom to its own top
 * @param elevation of its bottom above the floor
 * @param isCarrier whether people put things on it
 * @param roomOdds P(room | thing), summing to 1
 * @param carriers P(what it rests on | thing) by name, "floor" and "wall" among them, summing to 1
 * @param neighbours from 0 to 1, how strongly each other kind suggests that it is near
 */
public record ThingProfile(
    String name,
    List<String> synonyms,
    List<String> lookAlikes,
    Span length,
    Span height,
    Span elevation,
    boolean isCarrier,
    Map<RoomType, Double> roomOdds,
    Map<String, Double> carriers,
    Map<String, Double> neighbours) {
  public ThingProfile {
    synonyms = List.copyOf(synonyms);
    lookAlikes = List.copyOf(lookAlikes);
    roomOdds = Collections.unmodifiableMap(new TreeMap<>(roomOdds));
    carriers = Collections.unmodifiableMap(new TreeMap<>(carriers));
    neighbours = Collections.unmodifiableMap(new TreeMap<>(neighbours));
  }

  public boolean isCalled(String label) {
    return name.equals(label) || synonyms.contains(label);
  }
}
