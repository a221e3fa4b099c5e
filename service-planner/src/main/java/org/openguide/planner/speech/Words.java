package org.openguide.planner.speech;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.openguide.contracts.language.Target;

/** Small pieces of English. */
final class Words {
  private static final Set<String> NOT_PLURAL =
      Set.of("lens", "thermos", "cactus", "bus", "canvas", "gas", "atlas");
  private static final Set<String> NAMED_FOR_THEIR_INSIDE =
      Set.of("sink", "bathtub", "box", "refrigerator", "basket");

  private Words() {}

  /** Returns "your mug" for what the person called theirs, and otherwise "the mug". */
  static String theThing(Target target) {
    return whose(target) + target.label();
  }

  /** Returns "your blue mug on the desk" or "another mug": all that the search will go by. */
  static String asAskedFor(Target target) {
    String name = (String.join(" ", target.attributes()) + " " + target.label()).strip();
    String thing =
        isDefinite(target) ? whose(target) + name : isPlural(target) ? name : withArticle(name);
    if (!target.ruledOut().isEmpty()) {
      thing = (isPlural(target) ? "other " : "another ") + name;
    }
    return thing
        + (target.without().isEmpty()
            ? ""
            : " that " + is(target) + " not " + list(target.without(), "or"))
        + (target.landmark() == null ? "" : " by the " + target.landmark())
        + (target.room() == null || target.room().equals(target.label())
            ? ""
            : " in the " + target.room());
  }

  /** Returns "your mug", "a mug" or "any keys". */
  static String aThing(Target target) {
    if (isDefinite(target)) {
      return theThing(target);
    }
    return isPlural(target) ? target.label() : withArticle(target.label());
  }

  static String withArticle(String name) {
    return ("aeiou".indexOf(name.charAt(0)) >= 0 ? "an " : "a ") + name;
  }

  /** Returns "a mug" or "keys". */
  static String some(String name) {
    return isPlural(name) ? name : withArticle(name);
  }

  static boolean isPlural(Target target) {
    return isPlural(target.label());
  }

  private static boolean isPlural(String name) {
    String head = name.split(" of ", -1)[0];
    return head.endsWith("s") && !head.endsWith("ss") && !NOT_PLURAL.contains(head);
  }

  static String is(Target target) {
    return isPlural(target) ? "are" : "is";
  }

  static String it(Target target) {
    return isPlural(target) ? "they" : "it";
  }

  static String on(String carrier) {
    return (NAMED_FOR_THEIR_INSIDE.contains(carrier) ? "in the " : "on the ") + carrier;
  }

  static String list(List<String> items, String conjunction) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
  }

  static String capitalised(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  private static boolean isDefinite(Target target) {
    return target.owner() != null || target.phrase().toLowerCase(Locale.ROOT).startsWith("the ");
  }

  private static String whose(Target target) {
    String owner = target.owner();
    if (owner == null) {
      return "the ";
    }
    if (owner.equals("my")) {
      return "your ";
    }
    return (target.phrase().startsWith("my ") ? "your " + owner : capitalised(owner)) + "'s ";
  }
}
