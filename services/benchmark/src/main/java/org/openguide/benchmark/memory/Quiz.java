package org.openguide.benchmark.memory;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openguide.benchmark.agent.Resident;
import org.openguide.contracts.geometry.Point3;
import org.openguide.simulator.home.Box;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.home.TargetClasses;
import org.openguide.simulator.home.Thing;

/** Asks the memory about things in the home, before anything has moved. */
final class Quiz {
  private static final int THINGS = 10;

  /** An answer is a point, and must lie this near a right instance. */
  private static final double WITHIN_METRES = 0.2;

  /** How a query names its thing. */
  enum Form {
    CLASS,
    COLOUR,
    CARRIER
  }

  /** One query. */
  record Answer(
      Form form, String label, @Nullable String colour, @Nullable String carrier, boolean right) {}

  private Quiz() {}

  static List<Answer> take(Task task, Resident resident, Instant when) {
    Home home = task.home();
    List<Thing> things =
        new ArrayList<>(
            home.things().stream()
                .filter(thing -> TargetClasses.ALL.contains(thing.label()))
                .toList());
    Collections.shuffle(things, task.random("quiz"));
    List<Answer> answers = new ArrayList<>();
    for (Thing thing :
        things.stream().filter(task.eligibility()::holdsFor).limit(THINGS).toList()) {
      for (Form form : Form.values()) {
        String colour = form == Form.COLOUR ? thing.colour().spoken() : null;
        String carrier = form == Form.CARRIER ? carrierOf(thing, home) : null;
        if (form == Form.CARRIER && carrier == null) {
          continue;
        }
        Optional<Point3> said = resident.where(thing.label(), colour, carrier, when);
        boolean right =
            home.thingsCalled(thing.label()).stream()
                .filter(other -> colour == null || other.colour() == thing.colour())
                .filter(other -> carrier == null || carrier.equals(carrierOf(other, home)))
                .anyMatch(other -> said.filter(at -> isAt(other.bounds(), at)).isPresent());
        answers.add(new Answer(form, thing.label(), colour, carrier, right));
      }
    }
    return answers;
  }

  private static @Nullable String carrierOf(Thing thing, Home home) {
    return home.thing(thing.carrierId()).map(Thing::label).orElse(null);
  }

  private static boolean isAt(Box box, Point3 at) {
    return Math.hypot(
            box.distanceTo(at.x(), at.y()), at.z() - Math.clamp(at.z(), box.bottom(), box.top()))
        <= WITHIN_METRES;
  }
}
