package org.openguide.nlu.words;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openguide.nlu.commonsense.Plurals;

/**
 * A noun phrase, with what the sentence says of its place.
 *
 * @param determiner such as "my" or "a"; empty if there was none
 * @param without attributes that it must not have
 * @param known whether the table of things has its name
 */
public record Mention(
    String label,
    String phrase,
    String determiner,
    List<String> attributes,
    List<String> without,
    boolean known,
    @Nullable String landmark,
    @Nullable String room) {

  /** Returns a mention of which only the name is known. */
  public static Mention plain(String determiner, String label) {
    String phrase = (determiner + " " + label).strip();
    return new Mention(label, phrase, determiner, List.of(), List.of(), true, null, null);
  }

  public boolean isRoom() {
    return label.equals(room);
  }

  public boolean isPlaced() {
    return landmark != null || room != null;
  }

  /** Tells whether anything but the wording shows that it may be in a home. */
  public boolean isFamiliar() {
    return known || isRoom() || determiner.matches("my|our") || phrase.contains("'s ");
  }

  /** Tells whether no robot could find it: "a recipe", "my account number". */
  public boolean isAbstract() {
    String head = label.replaceFirst(" of .*", "").replaceFirst(".* ", "");
    return !known
        && (Plurals.forms(head).stream().anyMatch(WordClass.ABSTRACT::has)
            || head.chars().noneMatch(Character::isLetter));
  }

  /** Takes a room or a landmark as a hint, unless it has one already. */
  public Mention at(Mention place) {
    return new Mention(
        label,
        phrase,
        determiner,
        attributes,
        without,
        known,
        landmark != null || place.isRoom() ? landmark : place.label,
        room != null ? room : place.room);
  }

  /** Adds an attribute that it must have, or must not. */
  public Mention described(String attribute, boolean wanted) {
    List<String> more =
        Stream.concat(
                (wanted ? attributes : without).stream(),
                Stream.of(attribute.replace("gray", "grey")))
            .distinct()
            .toList();
    return new Mention(
        label,
        phrase,
        determiner,
        wanted ? more : attributes,
        wanted ? without : more,
        known,
        landmark,
        room);
  }
}
