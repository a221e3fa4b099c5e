package org.openguide.training.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openguide.nlu.learned.Tag;
import org.openguide.nlu.words.Sentence;

/** What speech recognisers and hurried speakers do to a sentence. */
final class Mishearing {
  private static final double SHARE = 0.15;

  private static final Map<String, String> SOUNDS_LIKE =
      Stream.of(
              ("find fine,where wear,for four,to two,my mi,you u,are r,there their,the de,i eye,"
                      + "and an,keys quays,phone fone,glasses classes,mug mugg,in inn,of off,no know,"
                      + "is his,take tech,get git,me may,look luck,bring ring,can ken,wallet walet,"
                      + "remote remot,it its,see sea,here hear,right write,need knead,too to,one won")
                  .split(",", -1))
          .map(pair -> pair.split(" ", -1))
          .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));

  private Mishearing() {}

  /** Now and then swaps a word for one that sounds like it, loses a small word, or repeats one. */
  static Example of(Example said, RandomGenerator random) {
    if (said.sentence().size() < 3 || random.nextDouble() > SHARE) {
      return said;
    }
    List<String> words = new ArrayList<>(said.sentence().words());
    List<Sentence.Break> breaks = new ArrayList<>(said.sentence().breaks());
    List<Tag> tags = new ArrayList<>(said.tags());
    int at = random.nextInt(words.size());
    String word = words.get(at);
    if (word.matches("the|a|my|is") && random.nextBoolean()) {
      words.remove(at);
      breaks.remove(at);
      tags.remove(at);
    } else if (SOUNDS_LIKE.containsKey(word) || word.contains("'")) {
      words.set(at, SOUNDS_LIKE.getOrDefault(word, word.replace("'", "")));
    } else if (tags.get(at) == Tag.NONE) {
      words.add(at, List.of(word, "like", "ah", "just").get(random.nextInt(4)));
      breaks.add(at, Sentence.Break.NONE);
      tags.add(at, Tag.NONE);
    }
    return new Example(said.label(), new Sentence(words, breaks), tags);
  }
}
