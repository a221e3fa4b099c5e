package org.openguide.nlu.learned;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openguide.nlu.words.Names;
import org.openguide.nlu.words.Sentence;
import org.openguide.nlu.words.WordClass;

/** Picks each word's tag. Each is chosen apart from the others, so names are made whole here. */
final class Tagging {
  /** In a sentence that surely asks for something, the likeliest word needs only this much. */
  private static final double FAINT_THING = 0.12;

  private final Sentence sentence;
  private final Names names;

  Tagging(Sentence sentence, Names names) {
    this.sentence = sentence;
    this.names = names;
  }

  /** With {@code insist}, some word is taken for a thing if that is at all likely. */
  Tag[] of(double[][] odds, boolean insist) {
    Tag[] tags = Stream.of(odds).map(Tagging::likeliest).toArray(Tag[]::new);
    if (insist && Stream.of(tags).noneMatch(Tagging::isThing)) {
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
    completeHeads(tags, odds);
    divideNames(tags);
    joinParts(tags);
    describeOnes(tags);
    return tags;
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

  static boolean isThing(Tag tag) {
    return tag == Tag.THING || tag == Tag.MORE;
  }

  /** A name in the table is one thing, whatever its other word was taken for: "white cane". */
  private void completeKnownNames(Tag[] tags) {
    for (int i = 0; i + 1 < tags.length; i++) {
      if ((isThing(tags[i]) || isThing(tags[i + 1]))
          && sentence.breaks().get(i + 1) == Sentence.Break.NONE
          && names.isCompound(sentence.words().subList(i, i + 2))) {
        tags[i] = isThing(tags[i]) ? tags[i] : Tag.THING;
        tags[i + 1] = Tag.MORE;
      }
    }
  }

  /** A name goes on to its head noun, even one that is mostly met elsewhere: "safety pin". */
  private void completeHeads(Tag[] tags, double[][] odds) {
    for (int word = 1; word < tags.length; word++) {
      if (isThing(tags[word - 1])
          && tags[word] == Tag.NONE
          && ofThing(odds[word]) > FAINT_THING
          && sentence.breaks().get(word) == Sentence.Break.NONE
          && !WordClass.BOUNDARY.has(sentence.words().get(word))
          && !isFiller(word)
          && !sentence.words().get(word).matches(".{3,}(ing|ed|est|ly)")) {
        tags[word] = Tag.MORE;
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
      // Two names in a row are far more often one, such as "pizza box", than a list.
      boolean list =
          listGoesOn
              || (end - start == tags.length && end - start == 2 && tags[start + 1] == Tag.THING)
              || knownNames(start, end) > 2;
      for (int word = start + 1; word < end; word++) {
        boolean bothKnown =
            names.isKnown(words.subList(word - 1, word))
                && names.isKnown(words.subList(word, word + 1));
        boolean oneName = names.isKnown(words.subList(word - 1, word + 1));
        boolean listed =
            bothKnown
                && (list || (tags[word] == Tag.THING && words.get(word - 1).matches(".*[^s']s")));
        tags[word] = !oneName && !isBrand(word - 1) && listed ? Tag.THING : Tag.MORE;
      }
    }
  }

  private int knownNames(int start, int end) {
    int count = 0;
    for (int word = start; word < end; word++) {
      if (word + 1 < end && names.isKnown(sentence.words().subList(word, word + 2))) {
        count++;
        word++;
      } else if (names.isKnown(sentence.words().subList(word, word + 1))) {
        count++;
      }
    }
    return count;
  }

  /** "Cup of tea", "washing up liquid", "guide dog's harness" and "living room" are one each. */
  private void joinParts(Tag[] tags) {
    List<String> words = sentence.words();
    for (int word = 1; word < tags.length; word++) {
      if (words.get(word).equals("room") && tags[word - 1] == Tag.ROOM) {
        tags[word] = Tag.ROOM;
      } else if (words.get(word).equals("room") && isThing(tags[word - 1])) {
        tags[word] = Tag.MORE;
      }
      boolean qualifies =
          (words.get(word).endsWith("'s") || tags[word] == Tag.ATTRIBUTE)
              && (isBrand(word - 1) || !names.isKnown(words.subList(word - 1, word)));
      int last = word + 1;
      while (last < tags.length
          && (tags[last] == Tag.ATTRIBUTE
              || (words.get(word).equals("of") && isStray(tags, last)))) {
        last++;
      }
      if (isThing(tags[word - 1])
          && (qualifies || words.get(word).matches("of|up"))
          && last < tags.length
          && isThing(tags[last])
          && !isFiller(last)
          && sentence.breaks().subList(word, last + 1).stream()
              .allMatch(Sentence.Break.NONE::equals)) {
        Arrays.fill(tags, word, last + 1, Tag.MORE);
      }
    }
  }

  private boolean isStray(Tag[] tags, int word) {
    return tags[word] == Tag.NONE
        && !isFiller(word)
        && !WordClass.BOUNDARY.has(sentence.words().get(word));
  }

  /** "My apple keyboard" is no fruit. */
  private boolean isBrand(int word) {
    return word > 0 && sentence.text(word - 1, word + 1).equals("my apple");
  }

  /** The word before "one" describes a thing, however unusual it is: "the chipped one". */
  private void describeOnes(Tag[] tags) {
    for (int word = 1; word + 1 < tags.length; word++) {
      if (tags[word] == Tag.THING
          && sentence.words().get(word + 1).matches("ones?")
          && !names.isKnown(sentence.words().subList(word, word + 1))) {
        tags[word] = Tag.ATTRIBUTE;
      }
    }
  }

  /** Tells whether a word cannot begin or end a name. */
  boolean isFiller(int word) {
    String said = sentence.words().get(word);
    String next = sentence.text(word + 1, Math.min(sentence.size(), word + 2));
    return WordClass.DETERMINER.has(said)
        || said.matches(
            "and|or|of|it|them|me|you|ones?|something|things?|stuff|whatever|find|whatsit|thingy|thingamajig|doodah")
        || (said + " " + next).matches("can (you|i|we)|(front|left|right|end|side|top|middle) of");
  }
}
