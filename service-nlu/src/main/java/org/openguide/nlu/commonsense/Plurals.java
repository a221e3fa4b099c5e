package org.openguide.nlu.commonsense;

import java.util.ArrayList;
import java.util.List;

/** English noun endings. */
public final class Plurals {
  private Plurals() {}

  /** Returns the name itself, and then what it may be in the other number. */
  public static List<String> forms(String name) {
    List<String> forms = new ArrayList<>(List.of(name));
    int length = name.length();
    if (name.endsWith("s") && !name.endsWith("ss")) {
      forms.add(name.substring(0, length - 1));
    } else if (!name.endsWith("s")) {
      forms.add(name + "s");
    }
    if (name.matches(".*(s|x|ch|sh|o)es")) {
      forms.add(name.substring(0, length - 2));
    }
    if (name.endsWith("ies")) {
      forms.add(name.substring(0, length - 3) + "y");
    }
    if (name.endsWith("ves")) {
      forms.add(name.substring(0, length - 3) + "f");
      forms.add(name.substring(0, length - 3) + "fe");
    }
    return forms;
  }
}
