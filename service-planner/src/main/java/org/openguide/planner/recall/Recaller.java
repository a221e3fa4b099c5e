package org.openguide.planner.recall;

import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.Nuance;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.map.Bearings;
import org.openguide.contracts.map.MapService;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.memory.HomeMemory;
import org.openguide.contracts.memory.KnownThing;
import org.openguide.contracts.memory.Query;
import org.openguide.contracts.memory.Recollection;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.search.Preferences;
import org.openguide.contracts.search.RecallService;
import org.openguide.contracts.search.TargetResult;
import org.openguide.contracts.search.Vocabulary;
import org.openguide.planner.speech.Memories;
import org.openguide.planner.speech.Surroundings;

/** Answers {@code where}, {@code goto}, {@code describe} and {@code tell}. */
public final class Recaller implements RecallService {
  /** Any less, and a search serves the person better than an answer. */
  private static final double LEAST_MATCH = 0.3;

  private final HomeMemory memory;
  private final MapService maps;
  private final Company company;
  private final Vocabulary vocabulary;
  private final Commonsense commonsense;
  private final InstantSource clock;

  public Recaller(
      HomeMemory memory,
      MapService maps,
      Company company,
      Vocabulary vocabulary,
      Commonsense commonsense,
      InstantSource clock) {
    this.memory = memory;
    this.maps = maps;
    this.company = company;
    this.vocabulary = vocabulary;
    this.commonsense = commonsense;
    this.clock = clock;
  }

  @Override
  public Optional<Answer> answer(RobotId robot, Request asked, Preferences preferences) {
    Request request =
        asked.withTargets(
            asked.targets().stream()
                .map(target -> vocabulary.resolve(robot.home(), target))
                .toList());
    // "Where is something to drink?" states a need, which otherwise starts a search.
    boolean asksWhere =
        request.nuance() == Nuance.NEED
            && request.text().strip().toLowerCase(Locale.ROOT).startsWith("where");
    return switch (asksWhere ? Intent.WHERE : request.intent()) {
      case WHERE -> where(robot, request, preferences);
      case GOTO, FIND -> goTo(robot, request);
      case DESCRIBE -> Optional.of(new Answer.Say(describe(robot, request, preferences)));
      case TELL -> Optional.of(new Answer.Say(tell(robot, request)));
      default -> Optional.empty();
    };
  }

  private Optional<Answer> where(RobotId robot, Request request, Preferences preferences) {
    var home = new Gazetteer(memory.graph(robot.home()), commonsense);
    var words = new Memories(home.graph(), clock.instant());
    Optional<Pose2> person = placed(robot).map(pose -> company.person(robot, pose));
    List<String> sentences = new ArrayList<>();
    List<Visit.Stop> stops = new ArrayList<>();
    List<TargetResult> things = new ArrayList<>();
    for (Target target : request.targets()) {
      List<Recollection> found = recall(robot, target);
      Optional<Visit.Stop> stop = home.place(target, person).or(() -> byThing(target, found));
      if (stop.isPresent()) {
        stops.add(stop.get());
        sentences.add(words.where(stop.get(), found, person.orElse(null), preferences));
        if (!found.isEmpty()) {
          things.add(
              new TargetResult(
                  target.label(), true, found.getFirst().thing().position(), sentences.getLast()));
        }
        if (request.anyOf()) {
          break;
        }
      } else if (!request.anyOf()) {
        sentences.add(
            Gazetteer.isRoom(target) ? words.noSuchRoom(target) : Memories.notSeen(target));
      }
    }
    if (stops.isEmpty()
        && (sentences.isEmpty() || request.targets().stream().noneMatch(Gazetteer::isRoom))) {
      return Optional.empty();
    }
    if (!stops.isEmpty() && !company.isBusy(robot)) {
      company.propose(robot, Visit.of(request, stops));
      sentences.add("Shall I lead you there? Say yes or no.");
    }
    return Optional.of(new Answer.Say(String.join(" ", sentences), things));
  }

  /** What people carry about is searched for, since it may have moved. */
  private Optional<Answer> goTo(RobotId robot, Request request) {
    var home = new Gazetteer(memory.graph(robot.home()), commonsense);
    Optional<Pose2> person = placed(robot).map(pose -> company.person(robot, pose));
    List<Visit.Stop> stops = new ArrayList<>();
    for (Target target : request.targets()) {
      List<Recollection> standing =
          recall(robot, target).stream()
              .filter(found -> found.thing().role() != KnownThing.Role.PORTABLE)
              .filter(found -> found.match() >= Recollection.SURE)
              .filter(
                  found ->
                      request.intent() == Intent.GOTO || found.thing().isNamed(target.phrase()))
              .toList();
      Optional<Visit.Stop> stop = home.place(target, person).or(() -> byThing(target, standing));
      if (stop.isEmpty()) {
        return Optional.of(target)
            .filter(Gazetteer::isRoom)
            .map(
                room ->
                    new Answer.Say(new Memories(home.graph(), clock.instant()).noSuchRoom(room)));
      }
      stops.add(stop.get());
    }
    if (stops.isEmpty()) {
      return Optional.empty();
    }
    Visit visit = Visit.of(request, request.anyOf() ? stops.subList(0, 1) : stops);
    company.propose(robot, visit);
    return Optional.of(new Answer.Lead(visit.request()));
  }

  private String describe(RobotId robot, Request request, Preferences preferences) {
    return maps.view(robot)
        .map(
            view -> {
              var around = new Surroundings(view, company.person(robot, view.robot()), preferences);
              return request.nuance() == Nuance.WHEREABOUTS
                  ? around.whereabouts()
                  : around.describe();
            })
        .orElse("I cannot see anything. Is the robot switched on?");
  }

  private String tell(RobotId robot, Request request) {
    var home = new Gazetteer(memory.graph(robot.home()), commonsense);
    Optional<Pose2> pose = placed(robot);
    var teller =
        new Telling(
            home,
            pose.map(at -> new Telling.Spot(at.position(), company.person(robot, at).position()))
                .orElse(null),
            new Memories(home.graph(), clock.instant()));
    List<String> sentences = new ArrayList<>();
    for (Target target : request.targets()) {
      Telling.Outcome outcome = teller.hear(target, request.refused());
      try {
        if (outcome.correction() != null) {
          memory.correct(robot.home(), outcome.correction());
        }
        sentences.add(outcome.words());
      } catch (HomeMemory.UnavailableException _) {
        sentences.add(
            outcome.words() + " I cannot store that just now, so a restart would lose it.");
      } catch (BadInputException refused) {
        sentences.add("I cannot remember that: " + refused.getMessage() + ".");
      }
    }
    return sentences.isEmpty() ? Telling.EXAMPLES : String.join(" ", sentences);
  }

  private List<Recollection> recall(RobotId robot, Target target) {
    return memory.recall(robot.home(), new Query.Described(target)).stream()
        .filter(found -> found.match() >= LEAST_MATCH && found.thing().isBelieved())
        .toList();
  }

  private static Optional<Visit.Stop> byThing(Target target, List<Recollection> found) {
    return found.stream().findFirst().map(best -> new Visit.Stop.ByThing(target, best));
  }

  /** Returns the robot's pose in the saved map, if that is known. */
  private Optional<Pose2> placed(RobotId robot) {
    Bearings before = maps.bearings(robot);
    return maps.view(robot)
        .map(MapView::robot)
        .filter(_ -> before.state() == Bearings.State.KNOWN && before.equals(maps.bearings(robot)));
  }
}
