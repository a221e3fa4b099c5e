package org.openguide.planner.live;

import java.util.List;
import java.util.function.Supplier;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.map.MapService;
import org.openguide.contracts.robot.RobotGateway;
import org.openguide.contracts.search.SearchListener;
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
      RobotGateway gateway,
      Commonsense commonsense,
      ObjectProvider<SearchListener> listeners) {
    Supplier<List<SearchListener>> found =
        SingletonSupplier.of(() -> listeners.orderedStream().toList())::obtain;
    return new LiveSearches(
        maps,
        gateway,
        request -> new Search(request, commonsense, Strategies.DEFAULT, 0),
        event -> found.get().forEach(listener -> listener.happened(event)),
        System::nanoTime);
  }
}
