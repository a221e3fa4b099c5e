package org.openguide.benchmark.guide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openguide.benchmark.search.Workers;
import org.openguide.contracts.BadInputException;
import org.openguide.simulator.load.Homes;

/** Leads a person through mapped homes. docs/benchmarks.md gives the protocol. */
public final class GuideBenchmark {
  private record Job(int number, Venue venue, Venue.Trip trip, RandomGenerator random) {}

  private final Workers workers;

  /** The figures do not depend on the number of threads. */
  public GuideBenchmark(int threads, Consumer<String> progress) {
    workers = new Workers(threads, progress);
  }

  /** Writes the report too, if a folder is given. */
  public GuideScores run(GuideSettings settings, @Nullable Path reportFolder) {
    GuideReport report = reportFolder == null ? null : new GuideReport(reportFolder);
    List<Job> jobs = deal(settings);
    List<Venue> used = jobs.stream().map(Job::venue).distinct().toList();
    List<Chart> maps =
        workers.map(
            "Mapping homes",
            used,
            venue -> DepthCamera.survey(venue.home(), random(settings, -1 - venue.number())));
    List<WalkResult> results =
        workers.map(
            "Walking",
            jobs,
            job -> {
              var run =
                  new WalkRun(
                      job.number,
                      job.venue,
                      maps.get(used.indexOf(job.venue)),
                      job.trip,
                      job.random);
              WalkResult result = run.run();
              if (report != null && (result.failed() || !settings.only().isEmpty())) {
                report.addMap(job.number, run.picture());
              }
              return result;
            });
    GuideScores scores = GuideScores.of(results, settings.seed());
    if (report != null) {
      report.finish(scores, results);
    }
    return scores;
  }

  /** Deals the walks round the homes in a shuffled order. A home too small passes its walk on. */
  private List<Job> deal(GuideSettings settings) {
    Set<Integer> numbers =
        IntStream.rangeClosed(settings.firstHome(), settings.lastHome())
            .boxed()
            .collect(Collectors.toSet());
    List<Venue> venues =
        new ArrayList<>(
            workers.map(
                "Reading homes",
                List.copyOf(Homes.read(settings.homes(), numbers, settings.assets()).entrySet()),
                home -> new Venue(home.getKey(), home.getValue())));
    Collections.shuffle(venues, new SplittableRandom(settings.seed()));
    return IntStream.range(0, settings.walks())
        .filter(number -> settings.only().isEmpty() || settings.only().contains(number))
        .mapToObj(number -> draw(number, venues, settings))
        .toList();
  }

  private static Job draw(int number, List<Venue> venues, GuideSettings settings) {
    RandomGenerator random = random(settings, number);
    for (int passed = 0; passed < venues.size(); passed++) {
      // Walks go in pairs, so that each home has them with an obstacle and without.
      Venue venue = venues.get((number / 2 + passed) % venues.size());
      Optional<Venue.Trip> trip = venue.draw(random);
      if (trip.isPresent()) {
        return new Job(number, venue, trip.get(), random);
      }
    }
    throw new BadInputException(
        "no home in "
            + settings.homes()
            + " has two places 5 m apart that a person can walk between");
  }

  private static RandomGenerator random(GuideSettings settings, int stream) {
    return new SplittableRandom(new SplittableRandom(settings.seed()).nextLong() + stream);
  }
}
