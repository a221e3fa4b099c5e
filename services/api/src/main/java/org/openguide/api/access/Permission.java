package org.openguide.api.access;

import org.openguide.api.protocol.Word;
import org.springframework.web.method.HandlerMethod;

/** What a route asks of its caller. */
public enum Permission implements Word {
  NONE("anyone, with no token"),
  /** Whoever is let in at all may stop the robot. */
  STOP("every token of the home"),
  READ("people, phones, and tokens with the scope `read`"),
  DRIVE("people, phones, and tokens with the scope `drive`"),
  EDIT("people, phones, and tokens with the scope `edit`"),
  CONSENT("the user alone"),
  CARE("caregivers and admins"),
  ADMIN("admins");

  private final String holders;

  Permission(String holders) {
    this.holders = holders;
  }

  public static Permission neededBy(HandlerMethod route) {
    Needs needs = route.getMethodAnnotation(Needs.class);
    if (needs == null) {
      throw new IllegalStateException(route + " does not say what it @Needs");
    }
    return needs.value();
  }

  public String holders() {
    return holders;
  }
}
