package org.openguide.nlu.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openguide.nlu.commonsense.ThingTable;

/** Takes a thing's name apart: "Anna's big kitchen clock" is a clock, big, in the kitchen. */
public final class Names {
  private static final Pattern ADJECTIVE =
      Pattern.compile(".{3,}(able|ible|ful|less|ous|ish|[^e]ed)");

  /** The colour is the drink's, which the camera does not see. */
  private static final Pattern DRINK =
      Pattern.compile("orange (juice|squash)|(red|white) wine|(green|black) (tea|coffee)");

  /** What recognisers write for a thing. None of these is another thing in a home. */
  private static final Map<String, String> MISHEARD =
      Stream.of(
              ("quays=keys,kees=keys,keyes=keys,fone=phone,fon=phone,sell phone=cell phone,"
                      + "self phone=cell phone,eye phone=iphone,eye pad=ipad,walet=wallet,"
                      + "mugg=mug,remot=remote,cain=cane,kane=cane,bole=bowl,shoos=shoes,sox=socks")
                  .split(",", -1))
          .map(pair -> pair.split("=", -1))
          .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));

  private final ThingTable table;

  public Names(ThingTable table) {
    this.table = table;
  }

  public boolean isKnown(List<String> name) {
    return table.find(String.join(" ", name)).isPresent();
  }

  /** Tells whether the words are one name, though the first may look like an attribute. */
  public boolean isCompound(List<String> name) {
    return isKnown(name) || DRINK.matcher(String.join(" ", name)).matches();
  }

  /** Takes the words that follow the determiner, and the whole phrase. */
  public Mention mention(List<String> said, String phrase, String determiner) {
    List<String> attributes = new ArrayList<>();
    List<String> name = withoutContents(withoutOwner(said), attributes);
    while (name.size() > 1
        && !isCompound(name)
        && isAttribute(name.getFirst())
        && !name.get(1).equals("of")) {
      attributes.add(name.getFirst());
      name = name.subList(1, name.size());
    }
    // Recognisers split words: "lap top".
    if (!isKnown(name) && isKnown(List.of(String.join("", name)))) {
      name = List.of(String.join("", name));
    }
    String meant = MISHEARD.get(String.join(" ", name));
    name = meant == null ? name : List.of(meant.split(" "));
    String room = null;
    for (int end = name.size(); end > 0 && room == null; end--) {
      if (WordClass.ROOM.has(name.get(end - 1))) {
        room = String.join(" ", name.subList(0, end));
        if (end < name.size() && !isKnown(name)) {
          name = name.subList(end, name.size());
        }
      }
    }
    return new Mention(
        String.join(" ", name),
        phrase,
        determiner,
        attributes,
        List.of(),
        isKnown(name),
        null,
        room);
  }

  private static List<String> withoutOwner(List<String> name) {
    for (int i = name.size() - 2; i >= 0; i--) {
      if (name.get(i).endsWith("'s")) {
        return name.subList(i + 1, name.size());
      }
    }
    return name;
  }

  /** A box of matches is not just any box, but a cup of tea is a cup. */
  private List<String> withoutContents(List<String> name, List<String> attributes) {
    int of = name.indexOf("of");
    if (of < 1 || of == name.size() - 1) {
      return name;
    }
    List<String> contents = name.subList(of + 1, name.size());
    if (WordClass.DRINK.has(contents.getLast()) && isKnown(name.subList(of - 1, of))) {
      attributes.add(String.join(" ", contents));
      return name.subList(0, of);
    }
    return WordClass.QUANTITY.has(name.get(of - 1))
        ? Stream.concat(name.subList(0, of - 1).stream(), contents.stream()).toList()
        : name;
  }

  private static boolean isAttribute(String word) {
    return WordClass.ATTRIBUTE.has(word)
        || ADJECTIVE.matcher(word).matches()
        || word.matches("\\d+");
  }
}
