package org.openguide.nlu;

import java.util.List;
import java.util.function.Function;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.inference.store.ModelStore;
import org.openguide.nlu.commonsense.Profiles;
import org.openguide.nlu.commonsense.SimilarKinds;
import org.openguide.nlu.commonsense.ThingTable;
import org.openguide.nlu.rules.Rules;

/** Understands requests, and knows about things. */
public final class Language implements LanguageService {
  private static final int MOST_CHARACTERS = 2000;

  private final ThingTable table;
  private final Profiles profiles;
  private final Rules rules;

  private Language(ThingTable table, Function<String, List<ThingProfile>> similarKinds) {
    this.table = table;
    this.profiles = new Profiles(table, similarKinds);
    this.rules = new Rules(table, profiles);
  }

  /** Returns the service. It loads a model only when it meets a name that the table lacks. */
  public static LanguageService create() {
    ThingTable table = new ThingTable();
    return new Language(table, new SimilarKinds(table.kinds(), ModelStore::standard)::to);
  }

  /** Returns a service that reads sentences the same way, with vaguer estimates and no model. */
  public static LanguageService withoutModel() {
    return new Language(new ThingTable(), name -> List.of());
  }

  @Override
  public Request understand(String text) {
    if (text.codePointCount(0, text.length()) > MOST_CHARACTERS) {
      throw new BadInputException("The request is over 2,000 characters. Say it more briefly.");
    }
    if (text.matches("[\\s\\p{Z}\\p{C}]*")) {
      throw new BadInputException(
          "The request is empty. Say what to find, such as \"find my keys\".");
    }
    return rules.understand(text);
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
