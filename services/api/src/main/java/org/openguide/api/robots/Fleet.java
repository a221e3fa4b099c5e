package org.openguide.api.robots;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.api.protocol.Refusals;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.robot.RobotId;

/** The robots that this server drives. They are found only through their home. */
public record Fleet(List<Member> members) {
  /** One robot, and whether it lives in the simulator. */
  public record Member(RobotId id, boolean simulated) {}

  public Fleet {
    members = List.copyOf(members);
  }

  public List<String> homes() {
    return members.stream().map(member -> member.id().home()).distinct().toList();
  }

  public List<Member> in(String home) {
    return members.stream().filter(member -> member.id().home().equals(home)).toList();
  }

  /** Returns a home's robot. The name may be left out where the home has only one. */
  public Member named(String home, @Nullable String name) {
    List<Member> own = in(home);
    if (name == null && own.size() > 1) {
      throw new BadInputException("There are several robots. Say which one.");
    }
    return own.stream()
        .filter(member -> name == null || member.id().robot().equals(name))
        .findFirst()
        .orElseThrow(() -> Refusals.noSuch("robot"));
  }

  public boolean isSimulated(String home) {
    return in(home).stream().anyMatch(Member::simulated);
  }
}
