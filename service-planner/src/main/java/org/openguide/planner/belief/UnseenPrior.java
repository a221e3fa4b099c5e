package org.openguide.planner.belief;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.contracts.map.Glimpse;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.map.Room;

/** How likely each patch of unseen space is to hold a target, on the scale of {@link Prior}. */
final class UnseenPrior {
  private static final double WEIGHT_PER_SQUARE_METRE = 6;

  /**
   * Space with no known end stands for the rooms beyond it too, the more while the home seems
   * small.
   */
  private static final double ONWARD_GAIN = 1.3;

  private static final double MOST_ONWARD_GAIN = 2.1;
  private static final double USUAL_HOME_SQUARE_METRES = 170;

  /** How much the room on the near side of a frontier tells of what is behind it. */
  private static final double ENTRANCE_TRUST = 0.3;

  private static final double GLIMPSE_TRUST = 0.7;
  private static final double GLIMPSE_ROOM_METRES = 2.5;

  /** The weight of a target that was glimpsed, which is spread over the patches round it. */
  private static final double GLIMPSED_WEIGHT = 400;

  private static final double GLIMPSED_METRES = 1.3;

  private record Entrance(Point2 point, String target) {}

  private record Pair(String glimpsed, String target) {}

  private final Prior prior;
  private final Commonsense commonsense;
  private final boolean informed;
  private final List<UnseenSpace.Patch> patches;
  private final List<Glimpse> glimpses;
  private final Map<Entrance, Double> entrances = new HashMap<>();
  private final Map<Pair, Double> affinities = new HashMap<>();
  private final double onwardGain;

  UnseenPrior(MapView view, Prior prior, Commonsense commonsense, Set<Idea> ideas) {
    this.prior = prior;
    this.commonsense = commonsense;
    informed = ideas.contains(Idea.COMMONSENSE);
    patches = UnseenSpace.behindFrontiers(view);
    glimpses = ideas.contains(Idea.GLIMPSES) ? view.glimpses() : List.of();
    double known =
        view.rooms().all().stream().mapToDouble(Room::squareMetres).sum()
            + patches.stream().mapToDouble(UnseenSpace.Patch::chance).sum()
                * UnseenSpace.PATCH_SQUARE_METRES;
    double onward =
        patches.stream()
                .filter(UnseenSpace.Patch::leadsOn)
                .mapToDouble(UnseenSpace.Patch::chance)
                .sum()
            * UnseenSpace.PATCH_SQUARE_METRES;
    onwardGain =
        Math.clamp(
            1 + (USUAL_HOME_SQUARE_METRES - known) / (onward + 1), ONWARD_GAIN, MOST_ONWARD_GAIN);
  }

  List<UnseenSpace.Patch> patches() {
    return patches;
  }

  double of(UnseenSpace.Patch patch, Target target) {
    double context =
        informed
            ? entrances.computeIfAbsent(
                new Entrance(patch.entrance(), target.label()),
                at -> Math.pow(prior.context(at.point, target), ENTRANCE_TRUST))
            : 1;
    double affinity = 0;
    int witnesses = 0;
    boolean glimpsed = false;
    for (Glimpse glimpse : glimpses) {
      double metres = glimpse.position().distanceTo(patch.centre());
      if (metres < GLIMPSE_ROOM_METRES) {
        affinity +=
            affinities.computeIfAbsent(
                new Pair(glimpse.label(), target.label()),
                _ -> affinity(glimpse, target.profile()));
        witnesses++;
        glimpsed |= metres < GLIMPSED_METRES && target.profile().isCalled(glimpse.label());
      }
    }
    if (informed && witnesses > 0) {
      context = 1 - GLIMPSE_TRUST + GLIMPSE_TRUST * affinity / witnesses;
    }
    double perSquareMetre =
        (patch.leadsOn() ? onwardGain : 1) * WEIGHT_PER_SQUARE_METRE * context * patch.chance()
            + (glimpsed ? GLIMPSED_WEIGHT / (Math.PI * GLIMPSED_METRES * GLIMPSED_METRES) : 0);
    return perSquareMetre * UnseenSpace.PATCH_SQUARE_METRES;
  }

  /** Returns how much likelier the target is in a room that holds the glimpsed kind. */
  private double affinity(Glimpse glimpse, ThingProfile target) {
    ThingProfile kind = commonsense.find(glimpse.label());
    return kind == null ? 1 : new Room(glimpse.position(), 0, kind.roomOdds()).affinity(target);
  }
}
