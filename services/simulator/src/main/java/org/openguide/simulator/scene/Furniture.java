package org.openguide.simulator.scene;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.simulator.home.Box;
import org.openguide.simulator.home.Kind;
import org.openguide.simulator.home.Shape;
import org.openguide.simulator.home.Thing;

/**
 * The Sweet Home 3D furniture libraries in one folder. Models are read when first drawn. Safe to
 * call from several threads.
 */
public final class Furniture {
  /** Draws every thing from simple shapes. */
  public static final Furniture NONE = new Furniture(Map.of());

  private static final String FOLDER_VARIABLE = "OPENGUIDE_FURNITURE";
  private static final String CATALOGUE = "PluginFurnitureCatalog.properties";
  private static final Map<String, String> LIBRARIES =
      Map.of("Z", "Blend Swap CC-0", "B", "Blend Swap CC-BY", "K", "Kator Legaz", "S", "Scopia");

  /** Models whose size is this much further from a thing's than the best one's still vary it. */
  private static final double NEARLY_AS_FITTING = 0.35;

  private static @Nullable Furniture installed;

  /** One entry of a catalogue, with its size in metres. */
  record Model(
      Path library, String entry, String rotation, double width, double depth, double height) {
    double misfit(Box box) {
      return Math.abs(Math.log(width / box.width()))
          + Math.abs(Math.log(depth / box.depth()))
          + Math.abs(Math.log(height / box.height()));
    }
  }

  private record Choice(List<Model> models, boolean takesColour) {}

  private final Map<String, Choice> byLabel;
  private final Map<Model, Mesh> meshes = new ConcurrentHashMap<>();

  private Furniture(Map<String, Choice> byLabel) {
    this.byLabel = byLabel;
  }

  /**
   * Returns the libraries in the folder that {@code OPENGUIDE_FURNITURE} names, or else where
   * Debian or Sweet Home 3D itself puts them.
   *
   * @throws BadInputException if the named folder holds none, or a library is damaged
   */
  public static synchronized Furniture installed() {
    if (installed == null) {
      installed = find(System.getenv(FOLDER_VARIABLE));
    }
    return installed;
  }

  static Furniture find(@Nullable String namedFolder) {
    if (namedFolder != null && !namedFolder.isBlank()) {
      Furniture named = in(Path.of(namedFolder));
      if (named.isEmpty()) {
        throw new BadInputException(
            FOLDER_VARIABLE
                + " names "
                + namedFolder
                + ", which holds none of Sweet Home 3D's .sh3f furniture libraries");
      }
      return named;
    }
    String home = System.getProperty("user.home");
    return Stream.of(
            Path.of("/usr/share/sweethome3d/furniture"),
            Path.of(home, ".eteks/sweethome3d/furniture"),
            Path.of(home, "Library/Application Support/eTeks/Sweet Home 3D/furniture"))
        .map(Furniture::in)
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(NONE);
  }

  public boolean isEmpty() {
    return byLabel.isEmpty();
  }

  /** Returns the credit to the makers, or else what is missing and how to get it. */
  public String statement() {
    return isEmpty()
        ? "Sweet Home 3D's furniture is not installed, so things are plain shapes, of which the detector knows few: install sweethome3d-furniture, or set "
            + FOLDER_VARIABLE
            + " to a folder of its .sh3f files."
        : "The furniture is Sweet Home 3D's, by Scopia, Kator Legaz and Blend Swap's contributors (CC BY 3.0 and CC0).";
  }

  /** Returns a model of the thing's kind in its place, if there is one. */
  Optional<Mesh> meshOf(Thing thing, int rgb) {
    Choice choice = byLabel.get(thing.label());
    if (choice == null) {
      return Optional.empty();
    }
    Box box = thing.bounds();
    double best =
        choice.models.stream().mapToDouble(model -> model.misfit(box)).min().orElseThrow();
    List<Model> fitting =
        choice.models.stream()
            .filter(model -> model.misfit(box) <= best + NEARLY_AS_FITTING)
            .toList();
    // Things of one size are of one make, as the chairs round a table are.
    Model model =
        fitting.get(
            new SplittableRandom(Double.hashCode(box.width() + box.height()))
                .nextInt(fitting.size()));
    Mesh unit = meshes.computeIfAbsent(model, Furniture::read);
    Box across =
        new Box(
            box.x(),
            box.y(),
            -box.sin(),
            box.cos(),
            /* width= */ box.depth(),
            /* depth= */ box.width(),
            box.bottom(),
            box.top());
    boolean liesAcross =
        box.radius() < 0.3 && model.misfit(across) < model.misfit(box) - NEARLY_AS_FITTING;
    boolean hasSeat =
        Set.of(Shape.BED, Shape.COUCH, Shape.CHAIR).contains(Kind.shapeOf(thing.label()));
    Mesh placed =
        unit.filling(
            liesAcross ? across : box, hasSeat ? unit.seat() : Double.NaN, thing.surfaceMetres());
    return Optional.of(choice.takesColour ? placed.dyed(rgb) : placed);
  }

  private static Mesh read(Model model) {
    try (var library = new ZipFile(model.library.toFile())) {
      double[] rotation =
          Arrays.stream(model.rotation.strip().split("\\s+", -1))
              .mapToDouble(Double::parseDouble)
              .toArray();
      return new ModelFile(library, model.entry, rotation).read();
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw damaged(model.library, e);
    }
  }

  private static Furniture in(Path folder) {
    Map<String, Model> byId = new HashMap<>();
    if (Files.isDirectory(folder)) {
      try (Stream<Path> files = Files.list(folder)) {
        files
            .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".sh3f"))
            .sorted()
            .forEach(file -> catalogue(file, byId));
      } catch (IOException e) {
        throw damaged(folder, e);
      }
    }
    Map<String, Choice> byLabel = new HashMap<>();
    for (String row : table()) {
      String[] fields = row.split(" \\| ", -1);
      List<Model> models =
          Arrays.stream(fields[1].split(" ", -1))
              .flatMap(
                  id ->
                      Stream.ofNullable(
                          byId.get(LIBRARIES.get(id.substring(0, 1)) + "#" + id.substring(2))))
              .toList();
      if (!models.isEmpty()) {
        byLabel.put(fields[0].replace("*", ""), new Choice(models, fields[0].endsWith("*")));
      }
    }
    return new Furniture(byLabel);
  }

  private static void catalogue(Path file, Map<String, Model> byId) {
    try (var library = new ZipFile(file.toFile())) {
      ZipEntry entry = library.getEntry(CATALOGUE);
      if (entry == null) {
        throw new IOException("it has no " + CATALOGUE);
      }
      var fields = new Properties();
      fields.load(library.getInputStream(entry));
      for (String key : fields.stringPropertyNames()) {
        if (key.startsWith("id#")) {
          String number = key.substring("id".length());
          byId.put(
              fields.getProperty(key),
              new Model(
                  file,
                  fields.getProperty("model" + number, "").replaceFirst("^/", ""),
                  fields.getProperty("modelRotation" + number, "1 0 0 0 1 0 0 0 1"),
                  metres(fields, "width" + number),
                  metres(fields, "depth" + number),
                  metres(fields, "height" + number)));
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(file, e);
    }
  }

  private static double metres(Properties fields, String key) {
    return Math.max(0.1, Double.parseDouble(fields.getProperty(key, "0"))) / 100;
  }

  private static List<String> table() {
    try (InputStream in =
        Objects.requireNonNull(Furniture.class.getResourceAsStream("models.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(row -> !row.startsWith("#"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static BadInputException damaged(Path file, Exception cause) {
    return new BadInputException(
        "cannot read the furniture in " + file + ": " + cause.getMessage(), cause);
  }
}
