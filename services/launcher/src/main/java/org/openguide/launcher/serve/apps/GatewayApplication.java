package org.openguide.launcher.serve.apps;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.openguide.contracts.map.FrameSink;
import org.openguide.gateway.feed.RobotAddress;
import org.openguide.gateway.link.GatewayConfiguration;
import org.openguide.gateway.link.RosbridgeGateway;
import org.openguide.launcher.link.Offers;
import org.openguide.launcher.link.Peer;
import org.openguide.launcher.link.Switchboard;
import org.openguide.launcher.serve.Service;
import org.openguide.launcher.serve.lease.LeaseTable;
import org.openguide.launcher.serve.lease.Leases;
import org.openguide.launcher.serve.remote.Attendance;
import org.openguide.launcher.serve.remote.FrameSource;
import org.openguide.launcher.serve.remote.FrameTap;
import org.openguide.launcher.serve.remote.Outages;
import org.openguide.launcher.serve.settings.FleetSettings;
import org.openguide.launcher.serve.settings.LinkSettings;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.web.socket.config.annotation.EnableWebSocket;

/** Commands the robots whose leases it holds. */
@Configuration(proxyBeanMethods = false)
@EnableWebSocket
@Import({Linked.class, GatewayConfiguration.class})
public class GatewayApplication {
  private final Map<Service, FrameTap> taps =
      Map.of(Service.MAPPING, new FrameTap(), Service.API, new FrameTap());

  @Bean
  FrameSink taps() {
    return (robot, frame) -> taps.values().forEach(tap -> tap.accept(robot, frame));
  }

  @Bean
  Leases leases(
      DataSource database, RosbridgeGateway gateway, FleetSettings fleet, LinkSettings link) {
    return new Leases(
        new LeaseTable(database, fleet.lease()),
        gateway,
        fleet.robots().stream()
            .collect(
                Collectors.toMap(
                    FleetSettings.Robot::id,
                    robot -> RobotAddress.parse(robot.address(), robot.profile()))),
        link.gateways().size());
  }

  @Bean
  Attendance attendance(RosbridgeGateway gateway, Leases leases, FleetSettings fleet) {
    return new Attendance(
        gateway, fleet.robots().stream().map(FleetSettings.Robot::id).toList(), leases::holds);
  }

  @Bean
  Switchboard switchboard(Links links, Attendance attendance) {
    Map<String, Peer> byLine = new HashMap<>(attendance.open());
    taps.forEach(
        (reader, tap) ->
            byLine.put(
                FrameSource.lineOf(reader),
                new Peer(Outages.API).offering(Offers.concurrent().add(FrameSource.class, tap))));
    return links.answer(byLine);
  }

  /** A gateway that cannot be reached must not keep a robot from one that can. */
  @Bean
  ApplicationListener<ApplicationStartedEvent> leaseOnceListening(Leases leases) {
    return _ -> leases.start();
  }

  @Bean
  ApplicationListener<ContextClosedEvent> stopFirst(Leases leases) {
    return _ -> leases.close();
  }
}
