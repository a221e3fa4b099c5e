package org.openguide.nlu.learned;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openguide.nlu.learned.Runs.Run;
import org.openguide.nlu.words.Mention;
import org.openguide.nlu.words.Names;
import org.openguide.nlu.words.Reading;
import org.openguide.nlu.words.Sentence;
import org.openguide.nlu.words.WordClass;

/** Gathers a sentence's tagged words into things, and gives each its attributes and hints. */
final class Spans {
  private static final Pattern IN_TURN =
      Pattern.compile(
          "\\b(then|after|afterwards|before|followed|finally|first|once|next(?! to))\\b");
  private static final Pattern TURNED_ROUND =
      Pattern.compile("\\b(but first|before that|after(?! that)|once you)\\b");

  private final Sentence sentence;
  private final Names names;
  private final Runs runs;

  Spans(Sentence sentence, double[][] odds, Names names, Act act) {
    this.sentence = sentence;
    this.names = names;
    runs = new Runs(sentence, odds, names, act);
  }

  boolean onlyDenyPlaces() {
    return runs.onlyDenyPlaces();
  }

  boolean fetchesAThing() {
    return runs.fetchesAThing();
  }

  boolean isCorrected() {
    return runs.isCorrected();
  }

  /** Returns the things that are asked for, each once. */
  List<Mention> things() {
    List<Run> named = runs.all(Tag.THING);
    List<Mention> things = new ArrayList<>(named.stream().map(this::mention).toList());
    for (Run run : runs.all()) {
      int before = (int) named.stream().filter(thing -> thing.start() < run.start()).count();
      if (run.tag() == Tag.LANDMARK || run.tag() == Tag.ROOM) {
        placed(things, named, before).replaceAll(thing -> thing.at(place(run)));
      } else if (!things.isEmpty() && (run.tag() == Tag.ATTRIBUTE || run.tag() == Tag.WITHOUT)) {
        boolean leads = before < named.size() && runs.phraseStart(named.get(before)) <= run.start();
        int owner = leads ? before : Math.max(0, before - 1);
        things.set(owner, described(things.get(owner), run));
      }
    }
    if (things.size() == 2
        && (TURNED_ROUND.matcher(between(named)).find() || opensWith("before", named))) {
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
            .text(named.get(first - 1).end(), runs.phraseStart(named.get(first)))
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
    for (Run run : runs.all()) {
      hinted =
          switch (run.tag()) {
            case ATTRIBUTE, WITHOUT -> described(hinted, run);
            case LANDMARK, ROOM -> hinted.at(place(run));
            default -> hinted;
          };
    }
    return hinted;
  }

  List<String> refused() {
    return runs.all(Tag.REFUSED).stream().map(run -> mention(run).label()).toList();
  }

  Reading.Joining joining() {
    List<Run> named = runs.all(Tag.THING);
    if (named.size() < 2) {
      return Reading.Joining.ALL;
    }
    List<String> links = List.of(between(named).split(" "));
    if (links.contains("or") || links.contains("otherwise")) {
      return links.contains("and") || links.contains("then")
          ? Reading.Joining.ALL
          : Reading.Joining.ANY;
    }
    return IN_TURN.matcher(between(named)).find()
            || sentence.text().contains("in that order")
            || opensWith("before|after|once", named)
        ? Reading.Joining.IN_TURN
        : Reading.Joining.ALL;
  }

  /** "Before you get my keys, find my phone". */
  private boolean opensWith(String words, List<Run> named) {
    return sentence.text(0, named.getFirst().start()).matches("(.* )?(" + words + ") you .*")
        && !between(named).matches("(.* )?(and|or)( .*)?|");
  }

  /** Returns the words that link the things' phrases. */
  private String between(List<Run> named) {
    return IntStream.range(1, named.size())
        .mapToObj(i -> sentence.text(named.get(i - 1).end(), runs.phraseStart(named.get(i))))
        .collect(Collectors.joining(" "));
  }

  private Mention described(Mention thing, Run run) {
    Mention described = thing;
    for (String word : sentence.words().subList(run.start(), run.end())) {
      described =
          word.equals("and") ? described : described.described(word, run.tag() == Tag.ATTRIBUTE);
    }
    return described;
  }

  private Mention place(Run run) {
    String name = sentence.text(run.start(), run.end());
    boolean qualifies =
        !WordClass.ROOM.has(sentence.words().get(run.end() - 1))
            && runs.all(Tag.LANDMARK).stream().anyMatch(next -> next.start() == run.end());
    if (run.tag() == Tag.ROOM && qualifies) {
      // An airing cupboard is not in a room called "airing".
      return mention(runs.all().get(runs.all().indexOf(run) + 1));
    }
    return run.tag() == Tag.ROOM
        ? new Mention(name, name, "", List.of(), List.of(), false, null, name)
        : mention(run);
  }

  private Mention mention(Run run) {
    int start = runs.phraseStart(run);
    Run named = run;
    while (sentence.words().get(named.start()).matches("ones?")) {
      List<Run> things = runs.all(Tag.THING);
      named = things.get(things.indexOf(named) - 1);
    }
    List<String> name = new ArrayList<>(sentence.words().subList(named.start(), named.end()));
    // "My phone's gone" is about a phone.
    name.set(name.size() - 1, name.getLast().replaceFirst("'s$", ""));
    String first = sentence.words().get(start);
    String phrase = (sentence.text(start, run.start()) + " " + String.join(" ", name)).strip();
    return names.mention(name, phrase, WordClass.DETERMINER.has(first) ? first : "");
  }
}
