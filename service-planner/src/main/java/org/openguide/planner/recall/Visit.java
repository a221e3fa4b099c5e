package org.openguide.planner.recall;

import java.util.List;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.memory.Recollection;
import org.openguide.planner.speech.Answers;

/** A walk to places that are remembered, in the frame of the saved map. */
public record Visit(Request request, List<Stop> stops) {
  /** One place on it. */
  public sealed interface Stop {
    /** Returns what was asked for. */
    Target target();

    Point2 position();

    /** A room, and a point in it. */
    record InRoom(Target target, String name, Point2 position) implements Stop {}

    record AtPlace(Target target, String name, Point2 position) implements Stop {}

    record ByThing(Target target, Recollection memory) implements Stop {
      @Override
      public Point2 position() {
        return memory.thing().position().onFloor();
      }
    }
  }

  static Visit of(Request asked, List<Stop> stops) {
    List<Target> targets = stops.stream().map(Stop::target).toList();
    String text = asked.intent() == Intent.WHERE ? Answers.leadMeTo(targets) : asked.text();
    return new Visit(new Request(text, Intent.GOTO, targets, false, null), stops);
  }
}
