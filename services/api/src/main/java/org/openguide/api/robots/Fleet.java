package org.openguide.api.robots;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.robot.RobotId;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

/** The robots that this server drives. Their names differ, also between homes. */
public record Fleet(List<Member> members) {
  /** One robot, and whether it lives in the simulator. */
  public record Member(RobotId id, boolean simulated) {}

  public Fleet {
    members = List.copyOf(members);
  }

  /** Returns the named robot. The name may be left out where there is only one. */
  public Member named(@Nullable String name) {
    if (name == null && members.size() > 1) {
      throw new BadInputException("There are several robots. Say which one.");
    }
    return members.stream()
        .filter(member -> name == null || member.id().robot().equals(name))
        .findFirst()
        .orElseThrow(
            () -> new ResponseStatusException(HttpStatus.NOT_FOUND, "There is no such robot."));
  }

  public boolean isSimulated(String home) {
    return members.stream()
        .anyMatch(member -> member.simulated() && member.id().home().equals(home));
  }

  List<Member> in(String home) {
    List<Member> found =
        members.stream().filter(member -> member.id().home().equals(home)).toList();
    if (found.isEmpty()) {
      throw new ResponseStatusException(HttpStatus.NOT_FOUND, "There is no such home.");
    }
    return found;
  }
}
