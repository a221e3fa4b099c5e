package org.openguide.nlu.learned;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.openguide.nlu.words.Names;
import org.openguide.nlu.words.Sentence;
import org.openguide.nlu.words.WordClass;

/** The stretches of words that share a tag. The words that lead up to one can overrule its tag. */
final class Runs {
  private static final int MOST_PHRASE_WORDS = 6;

  private static final Pattern LOCATES =
      Pattern.compile(
          "(?!along|followed|then|instead|place|apart|(one|some|any|all|both|couple|few|two) )"
              + ".* (on|in|near|beside|behind|under|by|with|through|via|from|of)|(next|close) to");
  private static final Pattern DELIVERS =
      Pattern.compile("(.* (it|them) )?(over |back )?(to|into|onto)");
  private static final Pattern GOES_ON =
      Pattern.compile(
          "(^|\\b(and|or|then|that|finally|also|to|towards?|into|in|near|of|enter|reach|approach"
              + "|find|for|get|fetch|grab|take|bring|me))( ?\\b(the|my|an?)( \\w+){0,2})?$");
  private static final Pattern SENDS_TO =
      Pattern.compile(
          "(?<!(i|we) (want|need) to )\\b(go|move|drive|head) to the (\\w+ to the )?(\\w+ ){0,2}$");
  private static final Pattern FETCHES =
      Pattern.compile("\\b(take|get|grab|fetch|bring|pick up)( me)?$");
  private static final Pattern DENIES =
      Pattern.compile(
          "(?<!why |if |or )\\b(not|never|no need to)"
              + "( (be|look|looking|search|go|try|check|bother|with|leave|put|it|them))*"
              + "( (in|on|at|near|by|under|to|behind|inside|the|my|our))*$");
  private static final Pattern FORBIDS =
      Pattern.compile(
          "(?<!why )\\b((?<!i |we )(do not|never)|no need to|not (want|need)( you)? to)"
              + " (go|move|walk|head|enter|take|lead|guide|bring|find|look|search|fetch|get)"
              + "( (me|us|back|to|into|in|near|for))*$");
  private static final Pattern EXCEPTS =
      Pattern.compile("(?<!why |if |or )\\b(not|except|except for|than|apart from) (the|an?)$");
  private static final Pattern STILL_WANTED =
      Pattern.compile("\\b(just|only|still)( (find|get|need|want))?$");

  /** The words from start up to end. */
  record Run(Tag tag, int start, int end) {}

  private final Sentence sentence;
  private final Act act;
  private final List<Run> runs = new ArrayList<>();
  private int deniedUpTo = -1;

  Runs(Sentence sentence, double[][] odds, Names names, Act act) {
    this.sentence = sentence;
    this.act = act;
    var tagging = new Tagging(sentence, names);
    Tag[] tags = tagging.of(odds, act.namesThings());
    for (int from = 0, to = 1; from < tags.length; from = to++) {
      Tag tag = Tagging.isThing(tags[from]) ? Tag.THING : tags[from];
      while (to < tags.length
          && tags[to] == (tag == Tag.THING ? Tag.MORE : tag)
          && sentence.breaks().get(to) == Sentence.Break.NONE) {
        to++;
      }
      int start = from;
      int end = to;
      while (start < end && tagging.isFiller(start)) {
        start++;
      }
      while (start < end && tagging.isFiller(end - 1)) {
        end--;
      }
      if (tag != Tag.NONE && start < end) {
        add(new Run(tag, start, end));
      }
    }
  }

  private void add(Run run) {
    boolean place = run.tag == Tag.LANDMARK || run.tag == Tag.ROOM;
    if (place && (run.start == deniedUpTo || DENIES.matcher(sentence.text(0, run.start)).find())) {
      deniedUpTo = run.end;
      return;
    }
    Tag tag = overruled(run);
    if (tag == Tag.THING && act == Act.FIND && all(Tag.THING).size() == 1) {
      // In "go to the cupboard and take a towel", the cupboard only says where.
      Run first = all(Tag.THING).getFirst();
      if (SENDS_TO.matcher(sentence.text(0, first.start) + " ").find()
          && FETCHES.matcher(sentence.text(first.end, phraseStart(run))).find()) {
        runs.set(runs.indexOf(first), new Run(Tag.LANDMARK, first.start, first.end));
      }
    }
    if (tag != Tag.NONE) {
      runs.add(new Run(tag, run.start, run.end));
    }
    // "The blue mug or the green one" names two things.
    if (tag == Tag.ATTRIBUTE
        && !all(Tag.THING).isEmpty()
        && run.end < sentence.size()
        && sentence.words().get(run.end).matches("ones?")
        && sentence.text(0, run.start).matches(".* (and|or) (the|my|an?)")) {
      runs.add(new Run(Tag.THING, run.end, run.end + 1));
    }
  }

  private Tag overruled(Run run) {
    if (run.tag == Tag.ATTRIBUTE) {
      return EXCEPTS.matcher(sentence.text(0, run.start)).find() ? Tag.WITHOUT : run.tag;
    }
    int opening = phraseStart(run);
    if (run.tag == Tag.REFUSED && !all(Tag.REFUSED).isEmpty()) {
      return STILL_WANTED.matcher(sentence.text(0, opening)).find() ? Tag.THING : run.tag;
    }
    if (run.tag == Tag.THING && FORBIDS.matcher(sentence.text(0, opening)).find()) {
      return Tag.REFUSED;
    }
    if (run.tag == Tag.THING
        && opening + 1 == run.end
        && WordClass.VERB.has(sentence.words().get(opening))) {
      return Tag.NONE;
    }
    if (run.tag == Tag.ROOM
        && act == Act.GOTO
        && sentence.text(0, opening).matches(".* then (in|to|into)")) {
      return Tag.THING;
    }
    if (run.tag != Tag.THING || all(Tag.THING).isEmpty()) {
      return run.tag;
    }
    if (opening > 1 && LOCATES.matcher(sentence.text(opening - 2, opening)).matches()) {
      return Tag.LANDMARK;
    }
    String link = sentence.text(all(Tag.THING).getLast().end, opening);
    boolean aside =
        act == Act.GOTO
            ? !GOES_ON.matcher(link).find()
            : act == Act.FIND && DELIVERS.matcher(link).matches();
    return aside ? Tag.NONE : Tag.THING;
  }

  List<Run> all() {
    return runs;
  }

  List<Run> all(Tag tag) {
    return runs.stream().filter(run -> run.tag == tag).toList();
  }

  /** Tells whether the sentence says where a thing is not, and no place where it may be. */
  boolean onlyDenyPlaces() {
    return deniedUpTo >= 0 && all(Tag.LANDMARK).isEmpty() && all(Tag.ROOM).isEmpty();
  }

  /** A phrase takes in the attributes, the owner and the determiner before its name. */
  int phraseStart(Run name) {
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
}
