package org.openguide.planner.speech;

import java.util.List;
import java.util.Set;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.map.SeenObject;

/** Compares the colour that a person asked for with the one that was seen. */
public final class Colours {
  private static final Set<String> NAMES =
      Set.of(
          "black", "white", "grey", "red", "orange", "yellow", "green", "blue", "purple", "pink",
          "brown");

  private Colours() {}

  /** Tells whether nothing seen speaks against the colour asked for, if there is one. */
  public static boolean mayBe(SeenObject object, Target target) {
    List<String> wanted =
        target.attributes().stream().map(Colours::spelled).filter(NAMES::contains).toList();
    return wanted.isEmpty() || object.colour() == null || wanted.contains(spelled(object.colour()));
  }

  static boolean confirms(SeenObject object, String attribute) {
    return object.colour() != null && spelled(object.colour()).equals(spelled(attribute));
  }

  private static String spelled(String colour) {
    return colour.replace("gray", "grey");
  }
}
