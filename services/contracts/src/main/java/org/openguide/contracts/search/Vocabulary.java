package org.openguide.contracts.search;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.teaching.TaughtNames;
import org.openguide.contracts.teaching.TaughtThing;

/**
 * What the perception in use can recognise.
 *
 * @param labels of the kinds that its detector was trained on
 * @param isOpen whether it can also look for any kind that is named
 * @param taught gives a home's taught things as they are now
 */
public record Vocabulary(
    Set<String> labels, boolean isOpen, Function<String, List<TaughtThing>> taught) {
  public Vocabulary {
    labels = Set.copyOf(labels);
  }

  public Vocabulary(Set<String> labels) {
    this(labels, false, _ -> List.of());
  }

  /** Returns the request with each target that means a taught thing narrowed to it. */
  public Request resolve(String home, Request request) {
    List<Target> targets = request.targets().stream().map(each -> resolve(home, each)).toList();
    return request.withTargets(targets);
  }

  public Target resolve(String home, Target target) {
    List<TaughtThing> things = taught.apply(home);
    return isTaught(target, things) ? target : TaughtNames.resolve(target, things, canName(target));
  }

  /** Tells whether the target's kind can be recognised, teaching aside. */
  public boolean canName(Target target) {
    return isOpen || labels.stream().anyMatch(target.profile()::isCalled);
  }

  /** Tells whether a search for the target in this home can succeed. */
  public boolean canName(String home, Target target) {
    return canName(target) || isTaught(resolve(home, target), taught.apply(home));
  }

  private static boolean isTaught(Target target, List<TaughtThing> things) {
    return things.stream().anyMatch(thing -> thing.label().equals(target.profile().name()));
  }
}
