package org.openguide.nlu;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.nlu.commonsense.Profiles;
import org.openguide.nlu.commonsense.ThingTable;

/** Understands requests, and knows about things. */
public final class Language implements LanguageService {
  private final ThingTable table = new ThingTable();
  private final Profiles profiles = new Profiles(table, name -> List.of());

  private Language() {}

  public static LanguageService create() {
    return new Language();
  }

  @Override
  public Request understand(String text) {
    List<Target> targets =
        Arrays.stream(text.toLowerCase(Locale.ROOT).split(",|\\band\\b"))
            .map(part -> part.replaceAll("^.*\\b(find|a|an|the|my)\\b|[.?!]", "").strip())
            .filter(name -> !name.isEmpty())
            .map(name -> new Target(name, name, List.of(), null, null, profileOf(name)))
            .toList();
    if (targets.isEmpty()) {
      throw new BadInputException("The request is empty. Say what to find.");
    }
    return new Request(text, Intent.FIND, targets, false, null);
  }

  @Override
  public ThingProfile profileOf(String name) {
    return profiles.of(name);
  }

  @Override
  public Commonsense commonsense() {
    return table.kinds();
  }
}
