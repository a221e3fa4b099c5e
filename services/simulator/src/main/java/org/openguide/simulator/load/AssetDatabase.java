package org.openguide.simulator.load;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.openguide.simulator.home.Kind;
import org.openguide.simulator.home.Shape;
import org.openguide.simulator.home.Thing;

/** The type and size of each ProcTHOR asset. */
final class AssetDatabase {
  private static final Map<String, String> RENAMED =
      Map.ofEntries(
          Map.entry("ArmChair", "chair"),
          Map.entry("BasketBall", "sports ball"),
          Map.entry("ButterKnife", "knife"),
          Map.entry("CounterTop", "counter"),
          Map.entry("Doorway", Thing.DOOR),
          Map.entry("Fridge", "refrigerator"),
          Map.entry("HousePlant", "potted plant"),
          Map.entry("KeyChain", "keys"),
          Map.entry("Mug", "cup"),
          Map.entry("RemoteControl", "remote"),
          Map.entry("ShelvingUnit", "shelf"),
          Map.entry("Sofa", "couch"),
          Map.entry("Television", "tv"),
          Map.entry("WineBottle", "bottle"));

  /** Some flat assets have no thickness at all. */
  private static final double THINNEST_METRES = 0.002;

  record Asset(String label, Shape shape, double width, double depth, double height) {}

  private final Path file;
  private final Map<String, Field> byId = new HashMap<>();

  AssetDatabase(Path file) {
    this.file = file;
    Field root = Field.parse(file.toString(), TextFile.read(file));
    for (String type : root.node().propertyNames()) {
      root.get(type).items().forEach(asset -> byId.put(asset.get("assetId").text(), asset));
    }
  }

  Asset find(Field assetId) {
    String id = assetId.text();
    Field asset = byId.get(id);
    if (asset == null) {
      throw assetId.fault("is \"" + id + "\", which " + file + " does not list");
    }
    String type = asset.get("objectType").text();
    String label = labelOf(type);
    Field size = asset.get("boundingBox");
    return new Asset(
        label, shapeOf(id, type, label), side(size, "x"), side(size, "z"), side(size, "y"));
  }

  private static String labelOf(String type) {
    String words = type.replaceAll("(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", " ");
    return RENAMED.getOrDefault(type, words.toLowerCase(Locale.ROOT));
  }

  private static Shape shapeOf(String id, String type, String label) {
    if (id.startsWith("Countertop_L_")) {
      return Shape.L_COUNTER;
    }
    if (id.startsWith("Countertop_C_")) {
      return Shape.C_COUNTER;
    }
    return switch (type) {
      case "ArmChair" -> Shape.COUCH;
      case "Vase" -> Shape.BLOCK;
      default -> Kind.shapeOf(label);
    };
  }

  private static double side(Field size, String axis) {
    return Math.max(THINNEST_METRES, size.get(axis).number(0, 100));
  }
}
