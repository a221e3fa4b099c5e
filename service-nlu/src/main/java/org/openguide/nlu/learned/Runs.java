package org.openguide.nlu.learned;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.openguide.nlu.words.Idioms;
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
  private static final Pattern BEING =
      Pattern.compile(
          "(grand)?(mother|father|son|daughter|ma|pa|child)|mum|mom|dad|wife|husband|brother|sister"
              + "|friend|guests?|visitor|postman|courier|cleaner|carer|nurse|baby|man|woman|lady|boy|girl|person|children|dog|cat");

  /** What follows the subject of a remark, but not a thing that is missed or that will do. */
  private static final Pattern REMARK =
      Pattern.compile(
          "(is|are|was|were|has|needs|does|will)\\b(?!( \\w+)?"
              + " (missing|lost|gone|disappeared|vanished|nowhere|do|fine|okay|good)\\b) .*");

  /** "I want to iron the shirts" and "I'd like a cup of tea". */
  private static final Pattern WISHES =
      Pattern.compile(
          "\\b((want|like|need) to \\w+|(would like|fancy|feel like) (an?|some))( \\S+){1,3}$");

  private static final Pattern ASKS_WHERE = Pattern.compile("\\b(where|if|whether)\\b");
  private static final Pattern ADDS = Pattern.compile("\\b(and|also|then|too|or|it|them|one)\\b");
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
  private boolean corrected;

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
    if (act == Act.GOTO && all(Tag.THING).isEmpty() && all(Tag.REFUSED).isEmpty()) {
      // "Go to the middle of the hall" names no goal but the place.
      runs.stream()
          .filter(run -> run.tag == Tag.LANDMARK || run.tag == Tag.ROOM)
          .findFirst()
          .ifPresent(run -> runs.set(runs.indexOf(run), new Run(Tag.THING, run.start, run.end)));
    }
  }

  private void add(Run run) {
    boolean place = run.tag == Tag.LANDMARK || run.tag == Tag.ROOM;
    if (place && (run.start == deniedUpTo || DENIES.matcher(sentence.text(0, run.start)).find())) {
      deniedUpTo = run.end;
      return;
    }
    if (run.tag == Tag.THING
        && all(Tag.THING).size() == 1
        && didIt(all(Tag.THING).getFirst(), run)) {
      runs.removeAll(all(Tag.THING));
    }
    Tag tag = overruled(run);
    if (tag != Tag.NONE && tag != Tag.ATTRIBUTE && corrects(run)) {
      Run slip = runs.stream().filter(one -> one.end <= phraseStart(run)).toList().getLast();
      int from = slip.tag == Tag.THING ? phraseStart(slip) : slip.start;
      runs.removeIf(one -> one.start >= from && one.end <= slip.end);
      tag = slip.tag == Tag.THING ? Tag.THING : tag;
      corrected = true;
    } else if (tag == Tag.THING && act.sends() && all(Tag.THING).size() == 1) {
      reconsider(all(Tag.THING).getFirst(), run);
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

  /** A later thing can show that the first was only where to look, for whom, or why. */
  private void reconsider(Run first, Run later) {
    String between = sentence.text(first.end, phraseStart(later));
    String lead = sentence.text(0, phraseStart(first));
    boolean ordered = link(later) == Link.FETCHES;
    if (ordered
        && act != Act.GOTO
        && link(first) == Link.SENDS
        && !lead.matches(".*\\b(i|we) .*")) {
      // "Go to the cupboard and take a towel".
      runs.set(runs.indexOf(first), new Run(Tag.LANDMARK, first.start, first.end));
      return;
    }
    boolean recipient =
        between.isEmpty()
            && sentence.breaks().get(first.end) == Sentence.Break.NONE
            && lead.matches(".*\\b(give|bring|hand|pass|get|fetch)")
            && BEING.matcher(sentence.words().get(first.end - 1)).matches();
    boolean remark =
        link(later).asks() && isRemarkedOn(first) && !between.matches(".* (it|them) .*");
    boolean wish =
        ordered
            && WISHES.matcher(sentence.text(0, first.end)).find()
            && !ADDS.matcher(between).find();
    if (recipient || remark || wish) {
      int from = phraseStart(first);
      runs.removeIf(run -> run.start >= from && run.end <= first.end);
    }
  }

  /** In "the postman left a parcel", only the parcel can be wanted. */
  private boolean didIt(Run first, Run later) {
    return !link(first).asks()
        && BEING.matcher(sentence.words().get(first.end - 1)).matches()
        && sentence
            .text(first.end, phraseStart(later))
            .matches(
                "((has|have|just) )*(\\w+ed|left|put|took|taken|hid|hidden|brought|lost)( \\w+)?");
  }

  private boolean isRemarkedOn(Run run) {
    return REMARK.matcher(sentence.text(run.end, sentence.size())).matches()
        && !link(run).asks()
        && !ASKS_WHERE.matcher(sentence.text(0, run.start)).find();
  }

  private boolean corrects(Run run) {
    return link(run) == Link.CORRECTS
        && runs.stream()
            .filter(one -> one.end <= phraseStart(run))
            .reduce((_, last) -> last)
            .filter(slip -> slip.tag == (run.tag == Tag.REFUSED ? Tag.THING : run.tag))
            .isPresent();
  }

  /** Reads the words between a phrase and the run before it. */
  private Link link(Run run) {
    int opening = phraseStart(run);
    int from = runs.stream().mapToInt(Run::end).filter(end -> end <= opening).max().orElse(0);
    Link link = Link.of(sentence.text(from, opening));
    boolean afresh = sentence.breaks().get(opening) != Sentence.Break.NONE;
    return link == Link.MENTIONS && afresh ? Link.LISTS : link;
  }

  /** Tells whether a thing is the object of an order to get it. */
  boolean fetchesAThing() {
    return all(Tag.THING).stream()
        .anyMatch(
            run ->
                link(run) == Link.FETCHES
                    && !WordClass.ROOM.has(sentence.words().get(run.end - 1)));
  }

  /** Tells whether the speaker took back a slip of the tongue. */
  boolean isCorrected() {
    return corrected;
  }

  private Tag overruled(Run run) {
    if (Idioms.cover(sentence, run.end - 1)) {
      return Tag.NONE;
    }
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
    // A further thing counts only in a list, or with a request of its own.
    Link link = link(run);
    boolean aside =
        link == Link.MENTIONS
            || (link == Link.SENDS && act == Act.FIND && !isOnward(run))
            || (link == Link.LISTS && isRemarkedOn(run));
    return aside && act.sends() ? Tag.NONE : Tag.THING;
  }

  /** "Take me to the sink and then to the bed" has two goals, but "take it and go to bed" one. */
  private boolean isOnward(Run run) {
    return sentence
        .text(0, phraseStart(run))
        .matches(".*\\b(me|us) (to|towards) .*|.*(and|then) to");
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
