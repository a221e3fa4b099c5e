package org.openguide.launcher.serve.apps;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.openguide.api.camera.NewestFrames;
import org.openguide.api.events.Journal;
import org.openguide.api.robots.Fleet;
import org.openguide.api.searches.Dispatcher;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.map.KeepOutListener;
import org.openguide.contracts.map.MapService;
import org.openguide.contracts.memory.HomeMemory;
import org.openguide.contracts.robot.RobotGateway;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.search.RecallService;
import org.openguide.contracts.search.SearchListener;
import org.openguide.contracts.search.SearchService;
import org.openguide.contracts.teaching.TeachingService;
import org.openguide.launcher.link.Offers;
import org.openguide.launcher.link.Peer;
import org.openguide.launcher.link.Terms;
import org.openguide.launcher.serve.remote.FrameReader;
import org.openguide.launcher.serve.remote.Outages;
import org.openguide.launcher.serve.remote.RemoteGateway;
import org.openguide.launcher.serve.remote.RemotePlanner;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.scheduling.annotation.Scheduled;

/** Gives the front door the four services, each in a process of its own. */
@Configuration(proxyBeanMethods = false)
@Import(Linked.class)
public class ApiLinks {
  /** The camera's page shows no more than this. */
  private static final Duration BETWEEN_PICTURES = Duration.ofMillis(200);

  private final Links links;
  private final List<RobotId> robots;
  private final Peer nlu;
  private final Peer mapping;
  private final Peer planner = new Peer(Outages.PLANNER);
  private final List<Peer> gateways;
  private final RemoteGateway gateway;
  private final RemotePlanner searches;

  ApiLinks(Links links, Fleet fleet) {
    this.links = links;
    robots = fleet.members().stream().map(Fleet.Member::id).toList();
    nlu = links.dialNlu();
    mapping = links.dialMapping();
    gateways = links.dialGateways();
    gateway = new RemoteGateway(gateways);
    searches = new RemotePlanner(planner, mapping, robots, links.limit());
  }

  /** Returns whether the nlu, mapping, the planner and a gateway all answer. */
  public boolean reachesEveryService() {
    return Stream.of(nlu, mapping, planner).allMatch(Peer::isConnected)
        && gateways.stream().anyMatch(Peer::isConnected);
  }

  /** The words may be "stop", so a frozen nlu is not waited for. */
  @Bean
  LanguageService language() {
    return nlu.boundary(LanguageService.class, method -> Terms.hasty(links.limitOf(method)));
  }

  @Bean
  MapService maps() {
    return links.boundary(mapping, MapService.class);
  }

  @Bean
  HomeMemory memory() {
    return links.boundary(mapping, HomeMemory.class);
  }

  @Bean
  TeachingService teaching() {
    return links.boundary(mapping, TeachingService.class);
  }

  @Bean
  SearchService searchService() {
    return searches;
  }

  @Bean
  RecallService recall() {
    return links.boundary(planner, RecallService.class);
  }

  @Bean
  RobotGateway gateway() {
    return gateway;
  }

  @Bean
  KeepOutListener zoneTeller() {
    List<Peer> obeying = Stream.concat(gateways.stream(), Stream.of(mapping, planner)).toList();
    return (robot, zones) ->
        obeying.forEach(
            peer ->
                peer.keepOrder(
                    robot, KeepOutListener.class, links.limit(), it -> it.keepOut(robot, zones)));
  }

  @Bean
  FrameReader frames(NewestFrames camera) {
    return links.readFrames(camera, BETWEEN_PICTURES);
  }

  @Bean
  ApplicationListener<ApplicationStartedEvent> plannerDialer(
      Dispatcher dispatcher, Journal journal, List<SearchListener> listeners) {
    SearchListener hearing =
        event -> {
          if (!journal.hasEnded(event.searchId())) {
            listeners.forEach(listener -> listener.happened(event));
          } else if (!event.state().isFinal()) {
            // The planner has started what we gave up waiting for.
            planner.boundary(SearchService.class, Terms.ALWAYS).cancel(event.searchId());
          }
        };
    planner
        .offering(Offers.concurrent().add(SearchListener.class, hearing))
        .onLoss(
            wasFrozenHere -> dispatcher.interrupt(wasFrozenHere ? Outages.API : Outages.PLANNER));
    return _ -> links.dialPlanner(planner);
  }

  @Scheduled(fixedRate = 1000)
  void notePeople() {
    robots.forEach(robot -> searches.notePerson(robot, gateway.status(robot).leading()));
  }
}
