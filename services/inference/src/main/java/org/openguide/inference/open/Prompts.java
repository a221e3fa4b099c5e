package org.openguide.inference.open;

/** The texts that pictures are compared with. */
final class Prompts {
  private Prompts() {}

  static String photoOf(String thing) {
    return "a photo of " + withArticle(thing);
  }

  /** VLFM's wording. */
  static String ahead(String thing) {
    return "Seems like there is " + withArticle(thing) + " ahead.";
  }

  private static String withArticle(String thing) {
    if (thing.matches(".*[^su]s")) {
      return thing;
    }
    return (thing.matches("[aeiou].*") ? "an " : "a ") + thing;
  }
}
