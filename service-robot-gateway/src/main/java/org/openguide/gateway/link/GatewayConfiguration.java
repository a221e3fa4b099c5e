package org.openguide.gateway.link;

import java.util.List;
import org.openguide.contracts.map.FrameSink;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Offers the gateway. Whoever knows the robots' addresses calls its {@code connect}. */
@Configuration(proxyBeanMethods = false)
public class GatewayConfiguration {
  @Bean
  RosbridgeGateway robotGateway(List<FrameSink> sinks) {
    return new RosbridgeGateway((robot, frame) -> sinks.forEach(sink -> sink.accept(robot, frame)));
  }
}
