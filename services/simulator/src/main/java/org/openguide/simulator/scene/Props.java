package org.openguide.simulator.scene;

import java.util.Map;
import java.util.Set;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.simulator.home.Box;
import org.openguide.simulator.home.Colour;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.home.Kind;
import org.openguide.simulator.home.Shape;
import org.openguide.simulator.home.Thing;

/** Gives each thing a mesh: a furniture model where there is one, else a shape of our own. */
public final class Props {
  private static final double[] BALL = {
    0, 0, 0.45, 0.05, 0.8, 0.2, 0.97, 0.4, 0.97, 0.6, 0.8, 0.8, 0.45, 0.95, 0, 1
  };
  private static final double[] APPLE = {
    0, 0.04, 0.35, 0, 0.62, 0.08, 0.88, 0.3, 1, 0.55, 0.93, 0.76, 0.68, 0.9, 0.35, 0.92, 0.05, 0.82
  };
  private static final double[] STALK = {0.04, 0.8, 0.06, 1, 0, 1};
  private static final double[] BOWL = {
    0, 0, 0.45, 0, 0.75, 0.3, 0.93, 0.65, 1, 1, 0.95, 1, 0.7, 0.4, 0, 0.12
  };
  private static final double[] CUP = {
    0, 0, 0.8, 0, 0.88, 0.1, 1, 0.95, 1, 1, 0.9, 1, 0.8, 0.15, 0, 0.12
  };
  private static final double[] BOTTLE = {
    0, 0, 0.95, 0, 1, 0.05, 1, 0.55, 0.85, 0.66, 0.38, 0.78, 0.34, 1, 0, 1
  };
  private static final double[] VASE = {
    0, 0, 0.5, 0, 0.9, 0.2, 1, 0.42, 0.8, 0.66, 0.45, 0.84, 0.6, 1, 0.4, 0.84
  };
  private static final double[] CUSHION = {0, 0, 0.8, 0.1, 1, 0.5, 0.8, 0.9, 0, 1};
  private static final double[] POST = {0, 0, 1, 0, 1, 0.02, 1, 0.98, 1, 1, 0, 1};
  private static final double[] PLUNGER = {1, 0, 0.85, 0.1, 0.3, 0.17, 0.15, 0.2, 0.15, 1, 0, 1};
  private static final double[] BAT = {0, 0, 0.6, 0, 0.35, 0.03, 0.4, 0.35, 1, 0.7, 1, 0.98, 0, 1};

  private static final Map<String, double[]> TURNED =
      Map.ofEntries(
          Map.entry("baseball bat", BAT),
          Map.entry("basketball", BALL),
          Map.entry("bottle", BOTTLE),
          Map.entry("bowl", BOWL),
          Map.entry("cd", POST),
          Map.entry("cup", CUP),
          Map.entry("dog bed", BOWL),
          Map.entry("egg", BALL),
          Map.entry("garbage bag", VASE),
          Map.entry("lettuce", BALL),
          Map.entry("pan", BOWL),
          Map.entry("pillow", CUSHION),
          Map.entry("plate", BOWL),
          Map.entry("plunger", PLUNGER),
          Map.entry("potato", BALL),
          Map.entry("sports ball", BALL),
          Map.entry("toilet paper", POST),
          Map.entry("tomato", BALL),
          Map.entry("vase", VASE));

  /** Things that come in one colour, whatever the home says. */
  private static final Map<String, Integer> NATURAL =
      Map.of(
          "egg",
          0xeee0cc,
          "lettuce",
          0x86b84e,
          "potato",
          0xb08d57,
          "tomato",
          0xd8321e,
          "toilet paper",
          0xf6f6f2,
          "faucet",
          0xc4c8cc);

  private static final Set<Shape> SOFT = Set.of(Shape.BED, Shape.COUCH);
  private static final double WORKTOP_METRES = 0.035;
  private static final double FLAT_METRES = 0.07;
  private static final double MOST_SETTLING_METRES = 0.15;
  private static final double UNIT_METRES = 0.55;

  private Props() {}

  public static Mesh of(Thing placed, Home home, Furniture furniture) {
    Thing thing =
        home.thing(placed.carrierId()).map(carrier -> settled(placed, carrier)).orElse(placed);
    Box box = thing.bounds();
    // Large things are seldom as bright as small ones.
    int rgb =
        NATURAL.getOrDefault(
            thing.label(),
            Texture.mix(
                thing.colour().rgb(),
                0x6e6860,
                box.radius() > 0.3
                        && thing.colour() != Colour.WHITE
                        && thing.colour() != Colour.BLACK
                    ? 70
                    : 0));
    return furniture.meshOf(thing, rgb).orElseGet(() -> ownShape(thing, rgb));
  }

  /**
   * ProcTHOR leaves many things a little above their carrier. Flat ones would sink out of sight.
   */
  private static Thing settled(Thing thing, Thing carrier) {
    Box box = thing.bounds();
    double rest =
        carrier.parts().stream()
            .filter(
                part -> part.distanceTo(box.x(), box.y()) == 0 && part.top() <= box.bottom() + 0.01)
            .mapToDouble(Box::top)
            .max()
            .orElse(Double.NaN);
    return box.height() > FLAT_METRES && box.bottom() - rest < MOST_SETTLING_METRES
        ? thing.movedTo(new Point3(box.x(), box.y(), rest), carrier.id())
        : thing;
  }

  private static Mesh ownShape(Thing thing, int rgb) {
    Box box = thing.bounds();
    var mesh = new MeshBuilder();
    double[] profile = TURNED.get(thing.label());
    if (profile != null) {
      Material material =
          thing.label().equals("pillow")
              ? Material.of(rgb, Patterns.CLOTH, 0)
              : Material.plain(rgb, 0.45);
      return mesh.turned(material, profile).build().filling(box, Double.NaN, 0);
    }
    switch (thing.label()) {
      case "apple" -> {
        mesh.turned(Material.of(Material.WHITE, Patterns.peel(rgb), 0.25), APPLE)
            .turned(Material.plain(0x4a3018, 0), STALK);
        return mesh.build().filling(box, Double.NaN, 0);
      }
      case "book" ->
          mesh.box(
              box,
              Material.of(0xf4efdf, Patterns.PAGES, 0),
              Material.of(Material.WHITE, Patterns.cover(rgb), 0.2),
              0,
              0);
      case "painting" ->
          mesh.box(
              box,
              Material.of(Material.WHITE, Patterns.landscape(rgb, thing.id()), 0),
              Material.plain(0x6b4a2b, 0),
              0,
              0);
      case "faucet" -> faucet(box, Material.plain(rgb, 0.6), mesh);
      case "counter" -> thing.parts().forEach(part -> counter(part, rgb, mesh));
      default -> {
        Material material =
            SOFT.contains(Kind.shapeOf(thing.label()))
                ? Material.of(rgb, Patterns.CLOTH, 0)
                : Material.of(rgb, box.radius() > 0.2 ? Patterns.WOOD : Patterns.PLASTER, 0.2);
        thing.parts().forEach(part -> mesh.box(part, material, 0.8));
      }
    }
    return mesh.build();
  }

  private static void counter(Box part, int rgb, MeshBuilder mesh) {
    double under = Math.max(part.top() - WORKTOP_METRES, (part.bottom() + part.top()) / 2);
    Material doors = Material.of(rgb, Patterns.CUPBOARD, 0.15);
    mesh.box(slice(part, part.bottom(), under), doors, doors, UNIT_METRES, 0)
        .box(slice(part, under, part.top()), Material.of(0x9a948c, Patterns.STONE, 0.4), 0.5);
  }

  private static void faucet(Box bounds, Material metal, MeshBuilder mesh) {
    double girth = Math.min(0.03, Math.min(bounds.height(), bounds.depth()) / 2);
    Point2 back = bounds.point((girth - bounds.depth()) / 2, 0);
    mesh.box(
            new Box(
                back.x(),
                back.y(),
                bounds.cos(),
                bounds.sin(),
                girth,
                girth,
                bounds.bottom(),
                bounds.top()),
            metal,
            1)
        .box(
            new Box(
                bounds.x(),
                bounds.y(),
                bounds.cos(),
                bounds.sin(),
                girth,
                bounds.depth(),
                bounds.top() - girth,
                bounds.top()),
            metal,
            1);
  }

  private static Box slice(Box box, double bottom, double top) {
    return new Box(box.x(), box.y(), box.cos(), box.sin(), box.width(), box.depth(), bottom, top);
  }
}
