package org.openguide.mapping.store;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.map.Grid;
import org.openguide.contracts.memory.HomeMemory;
import org.openguide.contracts.memory.SceneGraph;
import org.openguide.mapping.SavedMap;
import org.openguide.mapping.drift.Facet;
import org.openguide.mapping.grid.ObstacleMap;
import org.openguide.mapping.objects.SavedObject;
import org.openguide.mapping.surfaces.SurfaceMap;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** A home as gzipped JSON: the exported file, and also what the database holds. */
public final class MemoryFile {
  private static final String FORMAT = "openguide-home";
  private static final int VERSION = 1;
  private static final int MOST_JSON_BYTES = 64 << 20;
  private static final int MOST_TOKENS = 10_000_000;
  private static final int MOST_PLACES = 300_000;
  private static final String FOREIGN = "that is not a home file from \"openguide home export\"";

  record Header(@Nullable String format, @Nullable Integer version) {}

  record Contents(
      String format,
      int version,
      String home,
      boolean simulated,
      Instant savedAt,
      SavedHome.Poses poses,
      SceneGraph graph,
      Cells cells,
      List<Point3> places,
      int nextObjectId,
      List<SavedObject> objects,
      List<Facet> facets,
      List<SurfaceMap.Surface> surfaces) {}

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  private interface AsArray {}

  /** A tenth of a millimetre is finer than any depth camera, and halves the file. */
  private static final class Rounded extends ValueSerializer<Double> {
    @Override
    public void serialize(Double value, JsonGenerator json, SerializationContext context) {
      json.writeNumber(Math.round(value * 1e4) / 1e4);
    }
  }

  private static final JsonMapper JSON = mapper();

  private MemoryFile() {}

  /**
   * Returns the file.
   *
   * @throws BadInputException if it would be too large to read again
   */
  public static byte[] write(SavedHome home) {
    SavedMap map = home.map();
    byte[] json =
        JSON.writeValueAsBytes(
            new Contents(
                FORMAT,
                VERSION,
                home.name(),
                home.simulated(),
                home.savedAt(),
                home.poses(),
                home.graph(),
                Cells.of(map.floor(), map.solids()),
                map.places(),
                map.nextObjectId(),
                map.objects(),
                home.facets(),
                home.surfaces()));
    var file = new ByteArrayOutputStream();
    try (var packer = new QuickGzip(file)) {
      packer.write(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (json.length > MOST_JSON_BYTES || file.size() > HomeMemory.MOST_FILE_BYTES) {
      throw tooLarge();
    }
    return file.toByteArray();
  }

  /**
   * Reads a file, also one that a browser or a person has unpacked.
   *
   * @throws BadInputException if it is not a whole and sound home
   */
  public static SavedHome read(byte[] file) {
    byte[] json = unpacked(file);
    checkHeader(json);
    Contents read;
    try {
      read = JSON.readValue(json, Contents.class);
    } catch (JacksonException e) {
      throw damaged(e);
    }
    Soundness.check("home", read);
    Soundness.require(
        read.objects.size() <= SavedObject.MOST_OBJECTS && read.places.size() <= MOST_PLACES,
        "it has too many objects or places");
    Soundness.require(
        read.objects.stream()
                .map(SavedObject::id)
                .filter(id -> id < read.nextObjectId)
                .distinct()
                .count()
            == read.objects.size(),
        "its objects' ids clash");
    ObstacleMap cells = read.cells.restored();
    Grid grid = read.cells.grid();
    Soundness.require(
        read.surfaces.stream().allMatch(surface -> isOn(grid, surface.at())),
        "it has surfaces off its grid");
    return new SavedHome(
        read.home,
        read.simulated,
        read.savedAt,
        new SavedMap(
            cells.copyFloor(grid),
            cells.copySolids(grid),
            read.places,
            read.objects,
            read.nextObjectId),
        read.graph,
        read.facets,
        read.surfaces,
        read.poses);
  }

  private static boolean isOn(Grid grid, Point2 point) {
    // Rounding may have moved it over the edge.
    int column = grid.column(point.x());
    int row = grid.row(point.y());
    return column >= -1 && row >= -1 && column <= grid.width() && row <= grid.height();
  }

  private static byte[] unpacked(byte[] file) {
    if (file.length > HomeMemory.MOST_FILE_BYTES) {
      throw tooLarge();
    }
    if (file.length < 2 || file[0] != 0x1f || file[1] != (byte) 0x8b) {
      return file;
    }
    try (var in = new GZIPInputStream(new ByteArrayInputStream(file))) {
      byte[] json = in.readNBytes(MOST_JSON_BYTES);
      if (in.read() >= 0) {
        throw tooLarge();
      }
      return json;
    } catch (IOException e) {
      throw new BadInputException("the home file is cut short or damaged", e);
    }
  }

  private static void checkHeader(byte[] json) {
    Header header;
    try {
      header = JSON.readValue(json, Header.class);
    } catch (JacksonException e) {
      String start = new String(json, 0, Math.min(json.length, 200), StandardCharsets.ISO_8859_1);
      throw start.contains(FORMAT) ? damaged(e) : new BadInputException(FOREIGN, e);
    }
    if (header == null
        || !FORMAT.equals(header.format)
        || header.version == null
        || header.version < 1) {
      throw new BadInputException(FOREIGN);
    }
    if (header.version > VERSION) {
      throw new BadInputException(
          "the home file has version " + header.version + " and needs a newer OpenGuide");
    }
  }

  /** Names the place, but repeats none of the file's own text. */
  private static BadInputException damaged(JacksonException fault) {
    String part =
        fault.getPath().stream()
            .map(JacksonException.Reference::getPropertyName)
            .filter(name -> name != null && name.matches("\\w{1,30}"))
            .collect(Collectors.joining("."));
    return new BadInputException(
        "the home file is cut short or damaged" + (part.isEmpty() ? "" : " at \"" + part + "\""),
        fault);
  }

  private static BadInputException tooLarge() {
    return new BadInputException("a home file may be 32 MB at most, and 64 MB unpacked");
  }

  private static JsonMapper mapper() {
    var limits =
        StreamReadConstraints.builder().maxNestingDepth(20).maxTokenCount(MOST_TOKENS).build();
    var builder =
        JsonMapper.builder(JsonFactory.builder().streamReadConstraints(limits).build())
            .enable(MapperFeature.INFER_RECORD_GETTERS_FROM_COMPONENTS_ONLY)
            .addModule(
                new SimpleModule()
                    .addSerializer(Double.class, new Rounded())
                    .addSerializer(double.class, new Rounded()));
    for (Class<?> type :
        List.of(
            Point2.class,
            Point3.class,
            Pose2.class,
            Extent.class,
            PixelBox.class,
            Facet.class,
            SurfaceMap.Surface.class)) {
      builder.addMixIn(type, AsArray.class);
    }
    return builder.build();
  }

  /** A find is announced only once it is stored, so speed counts for more than size. */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, 1 << 16);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
