package org.openguide.training.language;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.openguide.nlu.commonsense.Plurals;
import org.openguide.nlu.learned.Tag;
import org.openguide.nlu.words.Names;
import org.openguide.nlu.words.Sentence;
import org.openguide.nlu.words.WordClass;

/** Tags a public row, which gives only the head word of each target. The rest is found by rule. */
final class Aligner {
  private static final Set<String> NOT_NAMES =
      Set.of(
          "right",
          "top",
          "side",
          "front",
          "back",
          "middle",
          "corner",
          "edge",
          "end",
          "bottom",
          "center",
          "pick",
          "remove",
          "open",
          "grasp",
          "catch",
          "carry",
          "lift",
          "pull",
          "retrieve",
          "reach",
          "enter",
          "move",
          "slowly",
          "track",
          "call");

  private final Names names;

  Aligner(Names names) {
    this.names = names;
  }

  /** Returns nothing if a head is not in the sentence. */
  Optional<List<Tag>> tags(Sentence sentence, List<String> heads) {
    List<String> words = sentence.words();
    Tag[] tags = new Tag[words.size()];
    Arrays.fill(tags, Tag.NONE);
    for (String head : heads) {
      OptionalInt at =
          IntStream.range(0, words.size())
              .filter(
                  i ->
                      tags[i] == Tag.NONE
                          && !Collections.disjoint(
                              Plurals.forms(words.get(i)), Plurals.forms(head)))
              .findFirst();
      if (at.isEmpty()) {
        return Optional.empty();
      }
      tagThing(sentence, at.getAsInt(), tags);
    }
    tagPlaces(sentence, tags);
    return Optional.of(List.of(tags));
  }

  private void tagThing(Sentence sentence, int head, Tag[] tags) {
    List<String> words = sentence.words();
    int start = chunkStart(sentence, head);
    if (start > 1 && words.get(start - 1).equals("of") && isNameWord(words.get(start - 2))) {
      start = chunkStart(sentence, start - 2);
    }
    int end = chunkEnd(sentence, head);
    if (end + 1 < words.size() && words.get(end).equals("of") && isNameWord(words.get(end + 1))) {
      end = chunkEnd(sentence, end + 1);
    }
    while (start < head
        && WordClass.ATTRIBUTE.has(words.get(start))
        && !names.isKnown(words.subList(start, end))) {
      tags[start++] = Tag.ATTRIBUTE;
    }
    Arrays.fill(tags, start, end, Tag.MORE);
    tags[start] = Tag.THING;
  }

  /** Rooms and the first landmark count, up to where the thing is to be taken. */
  private void tagPlaces(Sentence sentence, Tag[] tags) {
    List<String> words = sentence.words();
    boolean pastThing = false;
    boolean hasLandmark = false;
    for (int at = 0; at < words.size(); at++) {
      pastThing |= tags[at] == Tag.THING;
      String around = sentence.text(Math.max(0, at - 1), Math.min(words.size(), at + 3));
      boolean delivers =
          words.get(at).equals("to")
              && !around.matches("(next|close|closest|nearest) .*|.* (left|right)");
      if (pastThing && tags[at] == Tag.NONE && (delivers || words.get(at).matches("and|then"))) {
        return;
      }
      if (tags[at] == Tag.NONE && isNameWord(words.get(at))) {
        int end = chunkEnd(sentence, at);
        while (at < end - 1 && WordClass.ATTRIBUTE.has(words.get(at))) {
          at++;
        }
        if (WordClass.ROOM.has(words.get(end - 1))) {
          Arrays.fill(tags, at, end, Tag.ROOM);
        } else if (!hasLandmark
            && tags[end - 1] == Tag.NONE
            && (names.isKnown(words.subList(at, end))
                || names.isKnown(words.subList(end - 1, end)))) {
          Arrays.fill(tags, at, end, Tag.LANDMARK);
          hasLandmark = true;
        }
        at = tags[end - 1] == Tag.THING || tags[end - 1] == Tag.MORE ? at : end - 1;
      }
    }
  }

  private static int chunkStart(Sentence sentence, int word) {
    int start = word;
    while (start > 0 && isNameWord(sentence.words().get(start - 1))) {
      start--;
    }
    return start;
  }

  /** A name ends before a word in "-ing" or "-ed" that follows it: "the pen resting on". */
  private static int chunkEnd(Sentence sentence, int word) {
    int end = word + 1;
    while (end < sentence.size()
        && sentence.breaks().get(end) == Sentence.Break.NONE
        && isNameWord(sentence.words().get(end))
        && !sentence.words().get(end).matches(".{3,}(ing|ed|est|ly)")) {
      end++;
    }
    return end;
  }

  private static boolean isNameWord(String word) {
    return !WordClass.BOUNDARY.has(word)
        && !WordClass.DETERMINER.has(word)
        && !NOT_NAMES.contains(word);
  }
}
