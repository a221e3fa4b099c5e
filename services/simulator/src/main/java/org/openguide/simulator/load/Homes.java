package org.openguide.simulator.load;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.simulator.home.Home;

/** Opens homes. Every fault in a reference or a file is a {@link BadInputException}. */
public final class Homes {
  public static final String DEFAULT = "family-house";
  public static final List<String> BUILT_IN = List.of("studio", "office", DEFAULT);

  private static final Pattern NUMBERED = Pattern.compile("(.+)#(\\d{1,9})");

  private Homes() {}

  /**
   * Opens a built-in home by name, a home file, or {@code FILE#N}: house N, from 0, of a file.
   *
   * @param assets ProcTHOR's asset database; by default asset-database.json beside the file
   */
  public static Home open(String reference, @Nullable Path assets) {
    Matcher numbered = NUMBERED.matcher(reference);
    if (numbered.matches() && !Files.exists(path(reference))) {
      int number = Integer.parseInt(numbered.group(2));
      return read(numbered.group(1), Set.of(number), assets).firstEntry().getValue();
    }
    if (scan(reference, Set.of(1), new TreeMap<>()) > 1) {
      throw new BadInputException(
          reference + " holds several homes; name one, as in " + reference + "#0");
    }
    return read(reference, Set.of(0), assets).firstEntry().getValue();
  }

  /** Returns how many homes a file holds; one for a built-in name. */
  public static int count(String source) {
    return scan(source, Set.of(), new TreeMap<>());
  }

  /** Reads several homes in one pass, parsing no other lines and stopping after the last. */
  public static SortedMap<Integer, Home> read(
      String source, Set<Integer> numbers, @Nullable Path assets) {
    SortedMap<Integer, Field> documents = new TreeMap<>();
    int count = scan(source, numbers, documents);
    SortedSet<Integer> missing = new TreeSet<>(numbers);
    missing.removeAll(documents.keySet());
    if (!missing.isEmpty()) {
      throw new BadInputException(
          count == 0
              ? source + " is empty"
              : source + " has no home " + missing.last() + "; its last is " + (count - 1));
    }
    AssetDatabase database =
        documents.values().stream().anyMatch(ProcThorHouse::isOne)
            ? database(source, assets)
            : null;
    SortedMap<Integer, Home> homes = new TreeMap<>();
    documents.forEach(
        (number, document) ->
            homes.put(
                number,
                database != null && ProcThorHouse.isOne(document)
                    ? ProcThorHouse.read(document, database)
                    : HomeFile.read(document)));
    return homes;
  }

  /**
   * Collects the wanted documents, and returns how many it passed. With none wanted, passes all.
   */
  private static int scan(String source, Set<Integer> wanted, Map<Integer, Field> found) {
    String name = source.strip().toLowerCase(Locale.ROOT).replaceAll("[ _]", "-");
    if (BUILT_IN.contains(name)) {
      return pick(List.of(builtIn(name)), wanted, found);
    }
    Path file = path(source);
    if (!Files.exists(file)) {
      throw new BadInputException(
          "no home \""
              + source
              + "\": it is neither a file nor one of "
              + String.join(", ", BUILT_IN));
    }
    if (name.matches(".*\\.(jsonl|ndjson)(\\.gz)?")) {
      return TextFile.readLines(
          file,
          (number, line) -> {
            if (wanted.contains(number)) {
              found.put(number, Field.parse(source + "#" + number, line.toString()));
            }
            return wanted.isEmpty() || found.size() < wanted.size();
          });
    }
    Field document = Field.parse(source, TextFile.read(file));
    if (!document.isPresent()) {
      return 0;
    }
    return pick(document.node().isArray() ? document.items() : List.of(document), wanted, found);
  }

  private static int pick(List<Field> documents, Set<Integer> wanted, Map<Integer, Field> found) {
    for (int number : wanted) {
      if (number >= 0 && number < documents.size()) {
        found.put(number, documents.get(number));
      }
    }
    return documents.size();
  }

  private static AssetDatabase database(String source, @Nullable Path assets) {
    Path file = assets != null ? assets : path(source).resolveSibling("asset-database.json");
    if (!Files.exists(file)) {
      throw new BadInputException(
          "ProcTHOR houses need their asset database, and "
              + file
              + " does not exist; name it with --assets");
    }
    return new AssetDatabase(Files.isDirectory(file) ? file.resolve("asset-database.json") : file);
  }

  private static Field builtIn(String name) {
    try (InputStream bytes =
        Objects.requireNonNull(Homes.class.getResourceAsStream(name + ".json"))) {
      return Field.parse(name, new String(bytes.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new BadInputException("\"" + text + "\" is not a file name", e);
    }
  }
}
