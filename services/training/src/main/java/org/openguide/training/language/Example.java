package org.openguide.training.language;

import java.util.Collections;
import java.util.List;
import org.openguide.nlu.learned.Tag;
import org.openguide.nlu.words.Sentence;

/** A sentence with its class, and a tag for each word. */
record Example(String label, Sentence sentence, List<Tag> tags) {
  static Example untagged(String label, Sentence sentence) {
    return new Example(label, sentence, Collections.nCopies(sentence.size(), Tag.NONE));
  }
}
