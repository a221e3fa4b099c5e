package org.openguide.benchmark.language;

import java.util.Arrays;
import java.util.List;
import org.openguide.contracts.language.LanguageService;

/** Times whole requests, from text to targets with their commonsense. */
public final class ParseSpeed {
  private static final int ROUNDS = 40;

  /** None is caught by the stop rule, which would need no model. */
  private static final List<String> REQUESTS =
      List.of(
          "find my keys and my mug",
          "could you please look for the blue stapler on the desk in the study",
          "I'm thirsty",
          "where did I leave my reading glasses? I want to do the crossword",
          "take me to the sofa, and then find the remote or my phone",
          "no, the other one",
          "what will the weather be like tomorrow morning");

  private ParseSpeed() {}

  /** Returns the median, after as many requests again to warm up. */
  public static double millis(LanguageService language) {
    int count = ROUNDS * REQUESTS.size();
    double[] millis = new double[2 * count];
    for (int i = 0; i < millis.length; i++) {
      long start = System.nanoTime();
      language.understand(REQUESTS.get(i % REQUESTS.size()));
      millis[i] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(millis, count, millis.length);
    return millis[count + count / 2];
  }
}
