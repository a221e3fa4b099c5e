package org.openguide.launcher.link;

import java.time.Duration;

/**
 * How a call is made. One that arrives after its time limit is not carried out.
 *
 * @param isAwaited if not, the caller goes on at once, and never learns of a failure
 * @param isHasty whether to give up as soon as the other side is not {@linkplain Peer#isLively
 *     lively}
 */
public record Terms(Duration limit, boolean isAwaited, boolean isHasty) {
  /** For what is safe however late it comes, such as a stop. */
  public static final Terms ALWAYS = notice(Duration.ofDays(365));

  public static Terms call(Duration limit) {
    return new Terms(limit, true, false);
  }

  public static Terms hasty(Duration limit) {
    return new Terms(limit, true, true);
  }

  public static Terms notice(Duration limit) {
    return new Terms(limit, false, false);
  }
}
