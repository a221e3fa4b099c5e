package org.openguide.nlu.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openguide.nlu.words.Mention;
import org.openguide.nlu.words.Names;
import org.openguide.nlu.words.WordClass;
import org.openguide.nlu.words.Words;

/** Reads noun phrases, lists of them, and the places that follow them. */
final class NounPhrases {
  private static final int MOST_WORDS = 6;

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
  private final Names names;
  private final Set<String> links = new HashSet<>();
  private int alternatives;

  NounPhrases(Words words, Names names) {
    this.words = words;
    this.names = names;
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
    if (words.peek(0).equals("of") && isNameWord(words.peek(1))) {
      name.add(words.next());
      name.addAll(nameWords(false));
    }
    return names.mention(name, words.since(start), determiner);
  }

  private List<String> nameWords(boolean afterDeterminer) {
    List<String> name = new ArrayList<>();
    while (true) {
      String word = words.peek(0);
      boolean onlyAttributes = name.stream().allMatch(WordClass.ATTRIBUTE::has);
      if (word.equals("and")
          && !name.isEmpty()
          && onlyAttributes
          && !names.isKnown(name)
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
        && (!ADVERB.matcher(word).matches() || names.isKnown(List.of(word)));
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
        || !parts.stream().allMatch(part -> names.isKnown(List.of(part)))) {
      return List.of(mention);
    }
    return parts.stream().map(part -> Mention.plain(mention.determiner(), part)).toList();
  }
}
