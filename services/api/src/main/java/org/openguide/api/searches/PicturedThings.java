package org.openguide.api.searches;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.openguide.api.events.Journal;
import org.openguide.api.robots.Fleet;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.search.SearchOrder;
import org.openguide.contracts.teaching.Lesson;
import org.openguide.contracts.teaching.Photo;
import org.openguide.contracts.teaching.TaughtNames;
import org.openguide.contracts.teaching.TaughtThing;
import org.openguide.contracts.teaching.TeachingService;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Teaches the thing in some photos for one search, and forgets it afterwards. */
@Component
public final class PicturedThings {
  /** More would take so long to learn that the request went stale. */
  static final int MOST_PHOTOS = 5;

  /** "Go on" and "that's not it" take a search up again after its end. */
  private static final Duration KEPT_FOR = Duration.ofMinutes(10);

  private static final Pattern NAMES = Pattern.compile("picture\\d{6}'s thing");

  record Started(UUID searchId, List<String> advice) {}

  private final Fleet fleet;
  private final TeachingService teaching;
  private final Dispatcher dispatcher;
  private final Journal journal;
  private final Set<String> starting = ConcurrentHashMap.newKeySet();

  PicturedThings(Fleet fleet, TeachingService teaching, Dispatcher dispatcher, Journal journal) {
    this.fleet = fleet;
    this.teaching = teaching;
    this.dispatcher = dispatcher;
    this.journal = journal;
  }

  /** Hands the target, narrowed to the thing in the photos, to what starts the search. */
  Started search(String home, Target asked, List<Photo> photos, Function<Target, UUID> start) {
    if (photos.isEmpty() || photos.size() > MOST_PHOTOS) {
      throw new BadInputException(
          "A search by picture takes from 1 to " + MOST_PHOTOS + " photos.");
    }
    // Each has a name of its own, or the map would take the last one's sightings for the next.
    String name =
        String.format(
            Locale.ROOT, "picture%06d's thing", ThreadLocalRandom.current().nextInt(1_000_000));
    starting.add(name);
    try {
      Lesson lesson = teaching.teach(home, name, photos);
      return new Started(start.apply(TaughtNames.narrowed(asked, lesson.thing())), lesson.advice());
    } finally {
      starting.remove(name);
      forgetUnused(home, Instant.now());
    }
  }

  @Scheduled(fixedDelay = 30_000)
  void expire() {
    expireAt(Instant.now());
  }

  /** Also clears what a server that was killed has left behind. */
  public void expireAt(Instant now) {
    fleet.homes().forEach(home -> forgetUnused(home, now));
  }

  private void forgetUnused(String home, Instant now) {
    for (TaughtThing thing : teaching.things(home)) {
      if (NAMES.matcher(thing.name()).matches()
          && !starting.contains(thing.name())
          && fleet.in(home).stream()
              .flatMap(robot -> dispatcher.latestOrder(robot.id()).stream())
              .noneMatch(order -> needs(order, thing, now))) {
        teaching.forget(home, thing.id());
      }
    }
  }

  private boolean needs(SearchOrder order, TaughtThing thing, Instant now) {
    return order.request().targets().stream()
            .anyMatch(target -> target.profile().name().equals(thing.label()))
        && (!journal.hasEnded(order.id())
            || journal
                .latest(event -> order.id().equals(event.searchId()))
                .filter(event -> event.at().plus(KEPT_FOR).isAfter(now))
                .isPresent());
  }
}
