package org.openguide.nlu.learned;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openguide.nlu.words.Mention;
import org.openguide.nlu.words.Names;
import org.openguide.nlu.words.Reading;
import org.openguide.nlu.words.Sentence;
import org.openguide.nlu.words.WordClass;

/** Gathers a sentence's tagged words into things, and gives each its attributes and hints. */
final class Spans {
  private static final int MOST_PHRASE_WORDS = 6;

  /** In a sentence that surely asks for something, the likeliest word needs only this much. */
  private static final double FAINT_THING = 0.12;

  private static final Pattern IN_TURN =
      Pattern.compile(
          "\\b(then|after|afterwards|before|followed|finally|first|once|next(?! to))\\b");
  private static final Pattern TURNED_ROUND =
      Pattern.compile("\\b(but first|before that|after(?! that)|once you)\\b");

  private static final Pattern LOCATES =
      Pattern.compile(
          "(?!along|followed).* (on|in|near|beside|behind|under|by|with|through|via)|(next|close) to");

  /** The words from start up to end. */
  private record Run(Tag tag, int start, int end) {}

  private final Sentence sentence;
  private final Names names;
  private final List<Run> runs = new ArrayList<>();

  /** With {@code insist}, some word is taken for a thing if that is at all likely. */
  Spans(Sentence sentence, double[][] odds, Names names, boolean insist) {
    this.sentence = sentence;
    this.names = names;
    Tag[] tags = Stream.of(odds).map(Spans::likeliest).toArray(Tag[]::new);
    if (insist && Stream.of(tags).noneMatch(Spans::isThing)) {
      IntStream.range(0, tags.length)
          .filter(word -> ofThing(odds[word]) > FAINT_THING)
          .boxed()
          .max(Comparator.comparingDouble(word -> ofThing(odds[word])))
          .ifPresent(word -> tags[word] = Tag.THING);
    }
    if (insist
        && tags.length > 2
        && sentence.words().stream().allMatch(word -> names.isKnown(List.of(word)))) {
      // Nothing but things: "keys wallet phone".
      Arrays.fill(tags, Tag.THING);
    }
    completeKnownNames(tags);
    divideNames(tags);
    for (int start = 0, end = 1; start < tags.length; start = end++) {
      Tag goesOn = isThing(tags[start]) ? Tag.MORE : tags[start];
      while (end < tags.length
          && tags[end] == goesOn
          && sentence.breaks().get(end) == Sentence.Break.NONE) {
        end++;
      }
      addRun(isThing(tags[start]) ? Tag.THING : tags[start], start, end);
    }
  }

  private static Tag likeliest(double[] odds) {
    Tag best = odds[Tag.THING.index()] >= odds[Tag.MORE.index()] ? Tag.THING : Tag.MORE;
    double most = ofThing(odds);
    for (Tag tag : Tag.values()) {
      if (odds[tag.index()] > most) {
        best = tag;
        most = odds[tag.index()];
      }
    }
    return best;
  }

  private static double ofThing(double[] odds) {
    return odds[Tag.THING.index()] + odds[Tag.MORE.index()];
  }

  private static boolean isThing(Tag tag) {
    return tag == Tag.THING || tag == Tag.MORE;
  }

  /** A name in the table is one thing, whatever its other word was taken for: "white cane". */
  private void completeKnownNames(Tag[] tags) {
    for (int i = 0; i + 1 < tags.length; i++) {
      if ((isThing(tags[i]) || isThing(tags[i + 1]))
          && sentence.breaks().get(i + 1) == Sentence.Break.NONE
          && names.isKnown(sentence.words().subList(i, i + 2))) {
        tags[i] = isThing(tags[i]) ? tags[i] : Tag.THING;
        tags[i + 1] = Tag.MORE;
      }
    }
  }

  /** Words in a row are one name, unless they are known things in a list: "fork bowl and spoon". */
  private void divideNames(Tag[] tags) {
    List<String> words = sentence.words();
    for (int start = 0, end = 1; start < tags.length; start = end++) {
      while (isThing(tags[start])
          && end < tags.length
          && isThing(tags[end])
          && !isFiller(end)
          && !isFiller(end - 1)
          && sentence.breaks().get(end) == Sentence.Break.NONE) {
        end++;
      }
      boolean listGoesOn =
          end + 1 < tags.length && words.get(end).matches("and|or") && isThing(tags[end + 1]);
      for (int word = start + 1; word < end; word++) {
        boolean bothKnown =
            names.isKnown(words.subList(word - 1, word))
                && names.isKnown(words.subList(word, word + 1));
        boolean oneName = names.isKnown(words.subList(word - 1, word + 1));
        boolean listed = bothKnown && (tags[word] == Tag.THING || listGoesOn || end - start > 2);
        tags[word] = !oneName && listed ? Tag.THING : Tag.MORE;
      }
    }
  }

  private void addRun(Tag tag, int from, int to) {
    int start = from;
    int end = to;
    while (start < end && isFiller(start)) {
      start++;
    }
    while (start < end && isFiller(end - 1)) {
      end--;
    }
    if (tag != Tag.NONE && start < end) {
      var run = new Run(tag, start, end);
      int opening = phraseStart(run) - 1;
      boolean locates =
          tag == Tag.THING
              && !all(Tag.THING).isEmpty()
              && opening > 0
              && LOCATES.matcher(sentence.text(Math.max(0, opening - 1), opening + 1)).matches();
      runs.add(locates ? new Run(Tag.LANDMARK, start, end) : run);
    }
  }

  private boolean isFiller(int word) {
    String said = sentence.words().get(word);
    String next = sentence.text(word + 1, Math.min(sentence.size(), word + 2));
    return WordClass.DETERMINER.has(said)
        || said.matches("and|or|of|it|them|me|you|one|something")
        || (said + " " + next).matches("can (you|i|we)|(front|left|right|end|side|top|middle) of");
  }

  /** Returns the things that are asked for, each once. */
  List<Mention> things() {
    List<Run> named = all(Tag.THING);
    List<Mention> things = new ArrayList<>(named.stream().map(this::mention).toList());
    for (Run run : runs) {
      int before = (int) named.stream().filter(thing -> thing.start < run.start).count();
      if (run.tag == Tag.LANDMARK || run.tag == Tag.ROOM) {
        placed(things, named, before).replaceAll(thing -> thing.at(place(run)));
      } else if (!things.isEmpty() && (run.tag == Tag.ATTRIBUTE || run.tag == Tag.WITHOUT)) {
        boolean leads = before < named.size() && phraseStart(named.get(before)) <= run.start;
        int owner = leads ? before : Math.max(0, before - 1);
        things.set(owner, described(things.get(owner), run));
      }
    }
    if (things.size() == 2 && TURNED_ROUND.matcher(between(named)).find()) {
      Collections.reverse(things);
    }
    Map<List<Object>, Mention> distinct = new LinkedHashMap<>();
    for (Mention thing : things) {
      String owned = thing.phrase().replaceAll("\\b(the|my|an?) ", "");
      distinct.putIfAbsent(List.of(owned, thing.attributes()), thing);
    }
    return List.copyOf(distinct.values());
  }

  /**
   * A place said first holds for every thing. One said later holds for the list that it follows,
   * back to the last thing with a place or a verb of its own.
   */
  private List<Mention> placed(List<Mention> things, List<Run> named, int before) {
    if (before == 0) {
      return things;
    }
    int first = before - 1;
    while (first > 0
        && sentence
            .text(named.get(first - 1).end, phraseStart(named.get(first)))
            .matches("(and|or)?")) {
      first--;
    }
    return things.subList(first, before);
  }

  /** Returns all that is said of a thing with no name, such as "it" or "the blue one". */
  Mention unnamed() {
    return hinted(Mention.plain("", "it"));
  }

  /** Gives a thing every attribute and place in the sentence. */
  Mention hinted(Mention thing) {
    Mention hinted = thing;
    for (Run run : runs) {
      hinted =
          switch (run.tag) {
            case ATTRIBUTE, WITHOUT -> described(hinted, run);
            case LANDMARK, ROOM -> hinted.at(place(run));
            default -> hinted;
          };
    }
    return hinted;
  }

  List<String> refused() {
    return all(Tag.REFUSED).stream().map(run -> mention(run).label()).toList();
  }

  Reading.Joining joining() {
    List<Run> named = all(Tag.THING);
    if (named.size() < 2) {
      return Reading.Joining.ALL;
    }
    List<String> links = List.of(between(named).split(" "));
    if (links.contains("or") || links.contains("otherwise")) {
      return links.contains("and") || links.contains("then")
          ? Reading.Joining.ALL
          : Reading.Joining.ANY;
    }
    return IN_TURN.matcher(between(named)).find() || sentence.text().contains("in that order")
        ? Reading.Joining.IN_TURN
        : Reading.Joining.ALL;
  }

  /** Returns the words that link the things' phrases. */
  private String between(List<Run> named) {
    return IntStream.range(1, named.size())
        .mapToObj(i -> sentence.text(named.get(i - 1).end, phraseStart(named.get(i))))
        .collect(Collectors.joining(" "));
  }

  private Mention described(Mention thing, Run run) {
    Mention described = thing;
    for (String word : sentence.words().subList(run.start, run.end)) {
      described =
          word.equals("and") ? described : described.described(word, run.tag == Tag.ATTRIBUTE);
    }
    return described;
  }

  private Mention place(Run run) {
    String name = sentence.text(run.start, run.end);
    return run.tag == Tag.ROOM
        ? new Mention(name, name, "", List.of(), List.of(), false, null, name)
        : mention(run);
  }

  private Mention mention(Run run) {
    int start = phraseStart(run);
    List<String> name = new ArrayList<>(sentence.words().subList(run.start, run.end));
    // "My phone's gone" is about a phone.
    name.set(name.size() - 1, name.getLast().replaceFirst("'s$", ""));
    String first = sentence.words().get(start);
    String phrase = (sentence.text(start, run.start) + " " + String.join(" ", name)).strip();
    return names.mention(name, phrase, WordClass.DETERMINER.has(first) ? first : "");
  }

  /** A phrase takes in the attributes, the owner and the determiner before its name. */
  private int phraseStart(Run name) {
    int start = name.start;
    while (start > 0 && name.end - start < MOST_PHRASE_WORDS && !isTagged(start - 1, Tag.THING)) {
      String word = sentence.words().get(start - 1);
      if (WordClass.DETERMINER.has(word)) {
        return start - 1;
      }
      boolean joinsAttributes =
          word.equals("and")
              && isTagged(start - 2, Tag.ATTRIBUTE)
              && isTagged(start, Tag.ATTRIBUTE);
      if (!isTagged(start - 1, Tag.ATTRIBUTE)
          && !word.endsWith("'s")
          && !joinsAttributes
          && !word.matches("lost|missing|other")) {
        break;
      }
      start--;
    }
    return start;
  }

  private boolean isTagged(int word, Tag tag) {
    return all(tag).stream().anyMatch(run -> run.start <= word && word < run.end);
  }

  private List<Run> all(Tag tag) {
    return runs.stream().filter(run -> run.tag == tag).toList();
  }
}
