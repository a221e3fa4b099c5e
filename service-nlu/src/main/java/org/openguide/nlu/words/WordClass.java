package org.openguide.nlu.words;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;

/** The classes of word that the grammar tells apart, as listed in words.properties. */
public enum WordClass {
  DETERMINER,
  BOUNDARY,
  VERB,
  ATTRIBUTE,
  QUANTITY,
  DRINK,
  ROOM,
  ABSTRACT;

  private static final Map<WordClass, Set<String>> WORDS = read();

  public boolean has(String word) {
    return Objects.requireNonNull(WORDS.get(this)).contains(word);
  }

  private static Map<WordClass, Set<String>> read() {
    Properties lists = new Properties();
    try (InputStream in = WordClass.class.getResourceAsStream("words.properties")) {
      lists.load(Objects.requireNonNull(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<WordClass, Set<String>> words = new EnumMap<>(WordClass.class);
    for (WordClass kind : values()) {
      String list = Objects.requireNonNull(lists.getProperty(kind.name().toLowerCase(Locale.ROOT)));
      words.put(kind, Set.copyOf(List.of(list.split("\\s+"))));
    }
    return words;
  }
}
