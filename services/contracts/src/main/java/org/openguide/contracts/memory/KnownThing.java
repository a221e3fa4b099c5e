package org.openguide.contracts.memory;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.language.ThingProfile;

/**
 * One thing, at the place where it was last seen.
 *
 * @param id that of the map's object; negative if the robot was only told of it
 * @param kinds the chance of each label, as weighed when it was last seen
 * @param name what people call it: "Dad's chair"
 * @param firstSeen at this place
 * @param lastSeen or when the robot was told of it
 * @param unrefuted the chance of the looks at its place since then, had it stayed, against their
 *     chance had it gone: 1 if nobody looked or it was hidden, and near 0 if the place was empty
 * @param cameFrom where it was before it was moved here
 * @param givenLabel what a person said that it is, which no sighting overrules
 */
public record KnownThing(
    int id,
    String label,
    Map<String, Double> kinds,
    Role role,
    Extent extent,
    Look look,
    @Nullable Integer carrierId,
    @Nullable Integer roomId,
    @Nullable String name,
    Instant firstSeen,
    Instant lastSeen,
    double unrefuted,
    @Nullable Point3 cameFrom,
    @Nullable String givenLabel) {

  /** A thing's layer in the graph. */
  public enum Role {
    /** Furniture on which people put things. */
    CARRIER,
    /** Small enough to be picked up and left elsewhere. */
    PORTABLE,
    FIXTURE
  }

  private static final double GONE_BELOW = 0.03;
  private static final double BELIEVED_FROM = 0.7;

  /** Of portable things, the share that is back in its place however long ago it was seen there. */
  private static final double SETTLED_SHARE = 0.4;

  private static final double HALF_LIFE_HOURS = 12;
  private static final double SUREST = 0.98;

  public KnownThing {
    kinds = Collections.unmodifiableMap(new TreeMap<>(kinds));
  }

  public Point3 position() {
    return extent.centre();
  }

  public @Nullable String colour() {
    return look.colour();
  }

  public boolean isTold() {
    return id < 0;
  }

  public boolean isGone() {
    return unrefuted < GONE_BELOW;
  }

  public boolean isBelieved() {
    return !isGone() && kinds.getOrDefault(label, 0.0) >= BELIEVED_FROM;
  }

  /** Returns the chance that it is of a kind, under any of the kind's names. */
  public double chanceOf(ThingProfile kind) {
    double chance = kinds.getOrDefault(kind.name(), 0.0);
    for (String synonym : kind.synonyms()) {
      chance += kinds.getOrDefault(synonym, 0.0);
    }
    return Math.min(1, chance);
  }

  /** Returns the chance that it is of the target's kind and colour, wherever it lies. */
  public double chanceOf(Target target) {
    double chance = chanceOf(target.profile());
    if (chance == 0 || target.rulesOut(extent, colour())) {
      return 0;
    }
    return chance * ColourNames.of(target).map(look::chanceOf).orElse(1.0);
  }

  /** Tells whether these words are the name that people gave it, with or without "the". */
  public boolean isNamed(String words) {
    return name != null && bare(name).equals(bare(words));
  }

  /** Returns the chance that it is still there, which fades with age and with looks in vain. */
  public double presence(Instant now) {
    return presence(chanceOfStaying(now));
  }

  /** Returns the same, given the chance that it would stay had nobody looked. */
  public double presence(double chanceOfStaying) {
    return chanceOfStaying * unrefuted / (chanceOfStaying * unrefuted + 1 - chanceOfStaying);
  }

  /** Returns the chance, by its age alone, that it is still there. */
  public double chanceOfStaying(Instant now) {
    double hours = Math.max(0, Duration.between(lastSeen, now).toSeconds() / 3600.0);
    return role == Role.PORTABLE
        ? SETTLED_SHARE + (SUREST - SETTLED_SHARE) * Math.pow(0.5, hours / HALF_LIFE_HOURS)
        : SUREST;
  }

  private static String bare(String words) {
    return words.strip().toLowerCase(Locale.ROOT).replaceAll("^the |['’]", "");
  }
}
