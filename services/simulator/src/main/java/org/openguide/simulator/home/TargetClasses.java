package org.openguide.simulator.home;

import java.util.List;
import java.util.stream.Stream;

/** The labels of the things that the search benchmark asks for. */
public final class TargetClasses {
  public static final List<String> LARGE =
      List.of("bed", "couch", "chair", "toilet", "sink", "refrigerator", "tv", "potted plant");
  public static final List<String> SMALL =
      List.of(
          "laptop",
          "book",
          "bowl",
          "cup",
          "bottle",
          "cell phone",
          "remote",
          "keys",
          "apple",
          "alarm clock");
  public static final List<String> ALL = Stream.concat(LARGE.stream(), SMALL.stream()).toList();

  private TargetClasses() {}
}
