package org.openguide.benchmark.search;

import org.openguide.contracts.robot.Step;

/** What an agent does next. */
public sealed interface Action {
  /** Takes a step. A blocked one leaves the pose as it was. */
  record Move(Step step) implements Action {}

  /** Announces a find, which costs a step. If the episode goes on, it was right. */
  record Claim(String label) implements Action {}

  /** Ends the episode as a failure. */
  record GiveUp() implements Action {}
}
