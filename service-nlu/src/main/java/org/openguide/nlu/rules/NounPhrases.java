package org.openguide.nlu.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openguide.nlu.commonsense.Plurals;
import org.openguide.nlu.commonsense.ThingTable;

/** Reads noun phrases, lists of them, and the places that follow them. */
final class NounPhrases {
  private static final int MOST_WORDS = 6;
  private static final Pattern ADJECTIVE =
      Pattern.compile(".{3,}(able|ible|ful|less|ous|ish|[^e]ed)");
  private static final Pattern ADVERB =
      Pattern.compile("(?!jelly|dolly|lolly|woolly|family).{3,}[^p]ly");
  private static final Pattern LINK =
      Words.phrase(
          "(?:, )?(?:and|or|plus|as well as|along with)(?: (?:then|also|maybe|else))*+|,(?: (?:then|also))?|then");
  private static final Pattern RELATIVE =
      Words.phrase(
          "(?:(?:that|which) )?(?:(?:i|we) (?:left|put|keep|saw|had)|is|are|was|were)(?: (?:lying|sitting))?"
              + "|lying|sitting|located|placed|hanging|somewhere");
  private static final Pattern PLACE =
      Words.phrase(
          "(?:on|at|to) (?:the |your |my )?(?:left|right|top|side|end|edge)(?: side)? of|in front of"
              + "|in the (?:middle|corner) of|(?:next|close) to|(?:out|off) of|from (?:under|behind|inside)"
              + "|on|in|inside|at|near|by|beside|under|underneath|below|above|behind|from|off|opposite|of");

  /** After these, what looked like one more thing was the start of a new clause. */
  private static final Pattern CLAUSE =
      Words.phrase(
          "it|them|me|him|(?:is|are|was|were|has|have|will|needs|wants|fell|went)(?= [^.,])(?! and )");

  /** Things whose names often qualify another: a "dog blanket" is one thing. */
  private static final Set<String> QUALIFIERS =
      Set.of(
          "dog",
          "cat",
          "bed",
          "table",
          "desk",
          "toilet",
          "door",
          "car",
          "phone",
          "tv",
          "laptop",
          "computer",
          "bath",
          "shower",
          "window",
          "oven",
          "fridge",
          "key",
          "shoe",
          "fruit",
          "milk");

  private final Words words;
  private final ThingTable table;
  private final Set<String> links = new HashSet<>();
  private int alternatives;

  NounPhrases(Words words, ThingTable table) {
    this.words = words;
    this.table = table;
  }

  /** Returns how many things the last list with an "or" offered, or 0 if it had an "and" too. */
  int alternatives() {
    return alternatives;
  }

  /** Reads "my keys, a mug and the book on the table". A place is a hint for all before it. */
  List<Mention> list() {
    List<Mention> all = new ArrayList<>();
    int firstUnplaced = 0;
    links.clear();
    for (Mention next = one(); next != null; next = following()) {
      all.addAll(unpunctuatedList(next));
      for (Mention place : places()) {
        all.subList(firstUnplaced, all.size()).replaceAll(thing -> thing.at(place));
      }
      if (all.getLast().isPlaced()) {
        firstUnplaced = all.size();
      }
    }
    if (links.contains("or")) {
      alternatives = links.contains("and") ? 0 : all.size();
    }
    return all;
  }

  /** Reads "that is on the table in the kitchen". */
  List<Mention> places() {
    List<Mention> places = new ArrayList<>();
    while (true) {
      int start = words.place();
      words.skip(RELATIVE);
      Mention place = words.skip(PLACE) ? one() : null;
      if (place == null) {
        words.moveTo(start);
        return places;
      }
      places.add(place);
    }
  }

  /** Reads one noun phrase, or stays in place and returns null. */
  @Nullable Mention one() {
    int start = words.place();
    String determiner = "";
    while (true) {
      if (WordClass.QUANTITY.has(words.peek(0)) && words.peek(1).equals("of")) {
        words.moveTo(words.place() + 2);
      } else if (WordClass.DETERMINER.has(words.peek(0)) || words.peek(0).equals("all")) {
        determiner = words.next();
      } else {
        break;
      }
    }
    List<String> name = nameWords(!determiner.isEmpty());
    if (name.isEmpty() || name.size() > MOST_WORDS) {
      words.moveTo(start);
      return null;
    }
    List<String> attributes = new ArrayList<>();
    readContents(name, attributes);
    return analyse(name, words.since(start), determiner, attributes);
  }

  private List<String> nameWords(boolean afterDeterminer) {
    List<String> name = new ArrayList<>();
    while (true) {
      String word = words.peek(0);
      boolean onlyAttributes = name.stream().allMatch(WordClass.ATTRIBUTE::has);
      if (word.equals("and")
          && !name.isEmpty()
          && onlyAttributes
          && !isKnown(name)
          && WordClass.ATTRIBUTE.has(words.peek(1))) {
        words.next();
      } else if (isNameWord(word) || (afterDeterminer && name.isEmpty() && word.equals("lost"))) {
        name.add(words.next());
      } else {
        return name;
      }
    }
  }

  private boolean isNameWord(String word) {
    if (word.equals("can")) {
      return !Set.of("you", "i", "we", "not", "be").contains(words.peek(1));
    }
    return !WordClass.BOUNDARY.has(word)
        && !WordClass.DETERMINER.has(word)
        && (!ADVERB.matcher(word).matches() || isKnown(List.of(word)));
  }

  /** A box of matches is not just any box, but a cup of tea is a cup. */
  private void readContents(List<String> name, List<String> attributes) {
    if (!words.peek(0).equals("of") || !isNameWord(words.peek(1))) {
      return;
    }
    words.next();
    List<String> contents = nameWords(false);
    if (!contents.isEmpty()
        && WordClass.DRINK.has(contents.getLast())
        && isKnown(List.of(name.getLast()))) {
      attributes.add(String.join(" ", contents));
    } else if (!contents.isEmpty() && WordClass.QUANTITY.has(name.getLast())) {
      name.removeLast();
      name.addAll(contents);
    } else if (!contents.isEmpty()) {
      name.add("of");
      name.addAll(contents);
    }
  }

  private Mention analyse(
      List<String> said, String phrase, String determiner, List<String> attributes) {
    List<String> name = said;
    String room = null;
    for (int i = name.size() - 2; i >= 0; i--) {
      if (name.get(i).endsWith("'s")) {
        name = name.subList(i + 1, name.size());
        break;
      }
    }
    while (name.size() > 1
        && !isKnown(name)
        && isAttribute(name.getFirst())
        && !name.get(1).equals("of")) {
      attributes.add(name.getFirst());
      name = name.subList(1, name.size());
    }
    for (int end = name.size(); end > 0 && room == null; end--) {
      if (WordClass.ROOM.has(name.get(end - 1))) {
        room = String.join(" ", name.subList(0, end));
        if (end < name.size() && !isKnown(name)) {
          name = name.subList(end, name.size());
        }
      }
    }
    return new Mention(
        String.join(" ", name), phrase, determiner, attributes, isKnown(name), null, room);
  }

  /** Reads the next phrase of a list, or stays in place and returns null. */
  private @Nullable Mention following() {
    int start = words.place();
    words.skip(LINK);
    String link = words.since(start);
    boolean verb = WordClass.VERB.has(words.peek(0));
    Mention next = one();
    if (next != null && !words.sees(CLAUSE) && continuesList(next, link, verb)) {
      links.addAll(List.of(link.split(" ")));
      return next;
    }
    words.moveTo(start);
    return null;
  }

  private boolean continuesList(Mention next, String link, boolean startsWithVerb) {
    if (!next.determiner().isEmpty()) {
      return next.known() || !Set.of("this", "that", "these", "those").contains(next.determiner());
    }
    if (link.isEmpty() || WordClass.DETERMINER.has(words.peek(0))) {
      return false;
    }
    // A bare word after a last comma is more often whom one speaks to: "find my keys, robot".
    boolean address = link.equals(",") && words.peek(0).equals(".");
    return next.known() || (!startsWithVerb && !address);
  }

  /** Splits the "fork bowl" of "the fork bowl and spoon", as recognisers write it. */
  private List<Mention> unpunctuatedList(Mention mention) {
    List<String> parts = List.of(mention.label().split(" "));
    if (mention.known()
        || words.hasCommas()
        || !Set.of("and", "or").contains(words.peek(0))
        || QUALIFIERS.contains(parts.getFirst())
        || !parts.stream().allMatch(part -> isKnown(List.of(part)))) {
      return List.of(mention);
    }
    String determiner = mention.determiner();
    return parts.stream()
        .map(
            part ->
                new Mention(
                    part,
                    (determiner + " " + part).strip(),
                    determiner,
                    List.of(),
                    true,
                    null,
                    null))
        .toList();
  }

  /** Tells whether no robot could find it: "a recipe", "my account number". */
  static boolean isAbstract(Mention mention) {
    String head = mention.label().replaceFirst(" of .*", "").replaceFirst(".* ", "");
    return !mention.known()
        && (Plurals.forms(head).stream().anyMatch(WordClass.ABSTRACT::has)
            || head.chars().noneMatch(Character::isLetter));
  }

  private static boolean isAttribute(String word) {
    return WordClass.ATTRIBUTE.has(word)
        || ADJECTIVE.matcher(word).matches()
        || word.matches("\\d+");
  }

  private boolean isKnown(List<String> name) {
    return table.find(String.join(" ", name)).isPresent();
  }
}
