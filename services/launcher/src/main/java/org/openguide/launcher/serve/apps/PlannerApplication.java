package org.openguide.launcher.serve.apps;

import java.util.Map;
import java.util.Optional;
import org.openguide.contracts.OutageException;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.map.Bearings;
import org.openguide.contracts.map.KeepOutListener;
import org.openguide.contracts.map.MapService;
import org.openguide.contracts.map.SurfaceService;
import org.openguide.contracts.memory.HomeMemory;
import org.openguide.contracts.robot.RobotGateway;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.search.RecallService;
import org.openguide.contracts.search.SearchListener;
import org.openguide.contracts.search.SearchService;
import org.openguide.contracts.search.Vocabulary;
import org.openguide.launcher.link.Offers;
import org.openguide.launcher.link.Peer;
import org.openguide.launcher.link.Switchboard;
import org.openguide.launcher.link.Terms;
import org.openguide.launcher.serve.Service;
import org.openguide.launcher.serve.remote.MappingDesk;
import org.openguide.launcher.serve.remote.Outages;
import org.openguide.launcher.serve.remote.PlannerDesk;
import org.openguide.launcher.serve.remote.RemoteGateway;
import org.openguide.planner.live.LiveSearches;
import org.openguide.planner.live.PlannerConfiguration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.ApplicationListener;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.web.socket.config.annotation.EnableWebSocket;

/** Runs the searches that the api orders. They end when it loses the api or mapping. */
@Configuration(proxyBeanMethods = false)
@EnableWebSocket
@Import({Linked.class, PlannerConfiguration.class})
public class PlannerApplication {
  private static final Logger LOG = LoggerFactory.getLogger(PlannerApplication.class);

  private record Desk(LiveSearches searches, MapService maps) implements PlannerDesk {
    @Override
    public Optional<Waiting> waiting(RobotId robot) {
      Bearings now = maps.bearings(robot);
      return searches.personIn(robot, now).map(person -> new Waiting(person, now.frame()));
    }

    @Override
    public void remind(RobotId robot, Waiting waiting) {
      searches.personWaitsAt(robot, waiting.person(), waiting.frame());
    }
  }

  private final Links links;
  private final Peer mapping;
  private final Peer api = new Peer(Outages.API);

  PlannerApplication(Links links) {
    this.links = links;
    mapping = links.dialMapping();
  }

  @Bean
  Commonsense commonsense() {
    return links.awaitCommonsense();
  }

  @Bean
  Vocabulary vocabulary() {
    MappingDesk desk = links.boundary(mapping, MappingDesk.class);
    return Links.await(() -> new Vocabulary(desk.labels(), desk.isOpen(), desk::taught));
  }

  @Bean
  MapService maps() {
    return links.boundary(mapping, MapService.class);
  }

  @Bean
  SurfaceService surfaces() {
    return links.boundary(mapping, SurfaceService.class);
  }

  @Bean
  HomeMemory memory() {
    return links.boundary(mapping, HomeMemory.class);
  }

  @Bean
  RobotGateway gateway() {
    return new RemoteGateway(links.dialGateways());
  }

  /**
   * Has a find stored before anyone hears of it. If that fails, the person is told all the same.
   */
  @Bean
  @Order(Ordered.HIGHEST_PRECEDENCE)
  SearchListener findKeeper() {
    SearchListener memory = mapping.boundary(SearchListener.class, Terms.hasty(links.limit()));
    return event -> {
      try {
        if (event.result() != null || event.state().isFinal()) {
          memory.happened(event);
        }
      } catch (OutageException e) {
        LOG.debug("Mapping did not hear of a search's event", e);
      }
    };
  }

  /** A search that cannot be heard does not go on. */
  @Bean
  SearchListener speaker(ObjectProvider<LiveSearches> searches) {
    SearchListener journal = links.boundary(api, SearchListener.class);
    return event -> {
      try {
        journal.happened(event);
      } catch (OutageException e) {
        if (!event.state().isFinal()) {
          searches.getObject().cancel(event.searchId(), "I lost touch with my server");
        }
      }
    };
  }

  @Bean
  Switchboard switchboard(LiveSearches searches, RecallService recall, MapService maps) {
    mapping.onLoss(_ -> searches.interrupt(Outages.MAPPING));
    api.onLoss(_ -> searches.interrupt(Outages.API))
        .offering(
            Offers.concurrent()
                .add(SearchService.class, searches)
                .add(KeepOutListener.class, searches)
                .add(RecallService.class, recall)
                .add(PlannerDesk.class, new Desk(searches, maps)));
    return links.answer(Map.of(Service.API.word(), api));
  }

  /** Comes before the lines close, so that the stop and the last words still get out. */
  @Bean
  ApplicationListener<ContextClosedEvent> stopFirst(LiveSearches searches) {
    return _ -> {
      searches.interrupt("My route planner is shutting down.");
      searches.close();
    };
  }
}
