package org.openguide.launcher.detect;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.language.LanguageService;

/** The things named by {@code --for}, each with the detector's label for it. */
record Wanted(Map<String, String> labelByName, List<String> unseeable) {
  /** The language service is made only if a name is not a label as it stands. */
  static Wanted of(String names, Set<String> labels, Supplier<LanguageService> languageFactory) {
    Map<String, String> labelByName = new LinkedHashMap<>();
    List<String> unseeable = new ArrayList<>();
    LanguageService language = null;
    for (String part : names.toLowerCase(Locale.ROOT).split("[,;]|\\band\\b", -1)) {
      String name = part.strip().replaceAll("\\s+", " ").replaceFirst("^(an?|the|my) ", "");
      if (labels.contains(name)) {
        labelByName.put(name, name);
      } else if (!name.isEmpty()) {
        language = language == null ? languageFactory.get() : language;
        String label = language.profileOf(name).name();
        if (labels.contains(label)) {
          labelByName.put(name, label);
        } else {
          unseeable.add(name);
        }
      }
    }
    if (labelByName.isEmpty() && unseeable.isEmpty()) {
      throw new BadInputException("--for names nothing; try --for \"cup, remote\"");
    }
    return new Wanted(labelByName, unseeable);
  }
}
