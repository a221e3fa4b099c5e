package org.openguide.launcher.serve.apps;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.map.Bearings;
import org.openguide.contracts.map.KeepOutListener;
import org.openguide.contracts.map.MapService;
import org.openguide.contracts.map.SurfaceService;
import org.openguide.contracts.memory.HomeMemory;
import org.openguide.contracts.robot.RobotGateway;
import org.openguide.contracts.search.SearchListener;
import org.openguide.contracts.search.Vocabulary;
import org.openguide.contracts.teaching.TaughtThing;
import org.openguide.contracts.teaching.TeachingService;
import org.openguide.inference.eyes.Eyes;
import org.openguide.launcher.link.Offers;
import org.openguide.launcher.link.Peer;
import org.openguide.launcher.link.Switchboard;
import org.openguide.launcher.serve.Service;
import org.openguide.launcher.serve.remote.FrameReader;
import org.openguide.launcher.serve.remote.MappingDesk;
import org.openguide.launcher.serve.remote.Outages;
import org.openguide.launcher.serve.remote.RemoteGateway;
import org.openguide.launcher.serve.settings.FleetSettings;
import org.openguide.launcher.serve.settings.SimulatorSettings;
import org.openguide.mapping.live.LiveMaps;
import org.openguide.mapping.live.LiveMemory;
import org.openguide.mapping.live.MappingConfiguration;
import org.openguide.simulator.camera.Perception;
import org.openguide.simulator.load.Homes;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.web.socket.config.annotation.EnableWebSocket;

/** Maps the gateways' frames, and keeps the memory of homes and the taught things. */
@Configuration(proxyBeanMethods = false)
@EnableWebSocket
@EnableConfigurationProperties(SimulatorSettings.class)
@Import({Linked.class, MappingConfiguration.class})
public class MappingApplication {
  private static final Instant FRAMES_COUNT_FROM = Instant.parse("2025-01-01T00:00:00Z");

  private record Desk(Vocabulary vocabulary) implements MappingDesk {
    @Override
    public Set<String> labels() {
      return vocabulary.labels();
    }

    @Override
    public boolean isOpen() {
      return vocabulary.isOpen();
    }

    @Override
    public List<TaughtThing> taught(String home) {
      return vocabulary.taught().apply(home);
    }
  }

  @Bean
  Commonsense commonsense(Links links) {
    return links.awaitCommonsense();
  }

  @Bean
  RobotGateway gateway(Links links) {
    return new RemoteGateway(links.dialGateways());
  }

  @Bean
  FrameReader frames(Links links, LiveMaps maps) {
    return links.readFrames(maps, Duration.ZERO);
  }

  @Bean
  Vocabulary vocabulary(
      Eyes eyes, Commonsense commonsense, FleetSettings fleet, SimulatorSettings simulator) {
    List<String> seenByModels =
        fleet.robots().stream()
            .filter(robot -> !robot.isSimulated() || simulator.perception() == Perception.NEURAL)
            .map(FleetSettings.Robot::home)
            .toList();
    seenByModels.forEach(eyes::warmUp);
    return seenByModels.isEmpty()
        ? SimulatedVocabulary.of(
            fleet.robots().stream()
                .flatMap(robot -> Stream.ofNullable(robot.simulation()))
                .distinct()
                .map(name -> Homes.open(name, simulator.assets()))
                .toList(),
            commonsense)
        : eyes.vocabulary();
  }

  @Bean
  Switchboard switchboard(
      Links links, LiveMaps maps, LiveMemory memory, Eyes eyes, Vocabulary vocabulary) {
    // A frame's number must rise across restarts, or positions from before would pass for valid.
    int firstFrame = (int) Duration.between(FRAMES_COUNT_FROM, Instant.now()).abs().toSeconds();
    Offers offers =
        Offers.concurrent()
            .add(MapService.class, maps)
            .add(SurfaceService.class, maps)
            .add(KeepOutListener.class, maps)
            .add(HomeMemory.class, memory)
            .add(SearchListener.class, memory::happened)
            .add(TeachingService.class, eyes.teaching())
            .add(MappingDesk.class, new Desk(vocabulary))
            .adjusting(
                Bearings.class,
                own -> new Bearings(own.state(), firstFrame + own.frame(), own.shift()));
    return links.answer(
        Map.of(
            Service.API.word(), new Peer(Outages.API).offering(offers),
            Service.PLANNER.word(), new Peer(Outages.PLANNER).offering(offers)));
  }
}
