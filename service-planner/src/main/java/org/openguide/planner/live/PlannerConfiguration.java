package org.openguide.planner.live;

import java.time.InstantSource;
import java.util.List;
import java.util.function.Supplier;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.Nuance;
import org.openguide.contracts.map.MapService;
import org.openguide.contracts.map.SurfaceService;
import org.openguide.contracts.memory.HomeMemory;
import org.openguide.contracts.robot.RobotGateway;
import org.openguide.contracts.search.RecallService;
import org.openguide.contracts.search.SearchListener;
import org.openguide.contracts.search.Vocabulary;
import org.openguide.planner.memory.Tour;
import org.openguide.planner.recall.Recaller;
import org.openguide.planner.search.Search;
import org.openguide.planner.search.Strategies;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.function.SingletonSupplier;

/** Offers the search service. Every {@link SearchListener} bean hears its events. */
@Configuration(proxyBeanMethods = false)
public class PlannerConfiguration {
  /** Listeners are looked up late, since one that starts searches needs this bean first. */
  @Bean
  LiveSearches searchService(
      MapService maps,
      SurfaceService surfaces,
      Vocabulary vocabulary,
      RobotGateway gateway,
      Commonsense commonsense,
      ObjectProvider<SearchListener> listeners) {
    Supplier<List<SearchListener>> found =
        SingletonSupplier.of(() -> listeners.orderedStream().toList())::obtain;
    return new LiveSearches(
        maps,
        surfaces,
        vocabulary,
        gateway,
        (request, footprint) ->
            new Search(
                request,
                commonsense,
                request.nuance() == Nuance.TOUR ? Tour.NAME : Strategies.DEFAULT,
                0,
                footprint),
        event -> found.get().forEach(listener -> listener.happened(event)),
        System::nanoTime,
        Tempo.REAL_TIME);
  }

  @Bean
  RecallService recallService(
      HomeMemory memory,
      MapService maps,
      LiveSearches searches,
      Vocabulary vocabulary,
      Commonsense commonsense) {
    return new Recaller(memory, maps, searches, vocabulary, commonsense, InstantSource.system());
  }
}
