package org.openguide.launcher.up;

import java.util.Locale;
import org.openguide.gateway.feed.RobotAddress;
import org.openguide.launcher.teach.TaughtHome;
import org.openguide.simulator.camera.Perception;
import org.openguide.simulator.home.Home;

/** Where the robot is. */
sealed interface Site {
  /** Returns the home's name in the API. */
  String homeId();

  String description();

  /** Tells whether its frames come as pixels alone, for the neural models to look at. */
  boolean needsModels();

  record Simulated(Home home, Perception perception) implements Site {
    @Override
    public String homeId() {
      String id =
          home.name()
              .toLowerCase(Locale.ROOT)
              .replaceAll("[^a-z0-9]+", "-")
              .replaceAll("^-|-$", "");
      // What is simulated must never be stored under the real home's name.
      return id.isEmpty() || id.equals(TaughtHome.REAL) ? "simulated-home" : id;
    }

    @Override
    public boolean needsModels() {
      return perception == Perception.NEURAL;
    }

    @Override
    public String description() {
      return "The robot and its home (" + homeId() + ") are simulated. " + perception.statement();
    }
  }

  record Real(RobotAddress address) implements Site {
    @Override
    public String homeId() {
      return TaughtHome.REAL;
    }

    @Override
    public boolean needsModels() {
      return true;
    }

    @Override
    public String description() {
      return "The robot is at " + address.uri() + ".";
    }
  }
}
