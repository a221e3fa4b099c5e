package org.openguide.launcher.serve.apps;

import java.net.InetSocketAddress;
import org.openguide.launcher.serve.settings.ListenSettings;
import org.openguide.launcher.serve.settings.SimulatorSettings;
import org.openguide.simulator.load.Homes;
import org.openguide.simulator.robot.RobotSetup;
import org.openguide.simulator.robot.VirtualRobot;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The virtual robot, which speaks rosbridge and knows nothing of the services. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties({SimulatorSettings.class, ListenSettings.class})
public class RobotApplication {
  private static final long SEED = 1;

  @Bean
  VirtualRobot robot(SimulatorSettings simulator, ListenSettings listen) {
    return VirtualRobot.start(
        Homes.open(simulator.home(), simulator.assets()),
        RobotSetup.of(simulator.perception(), SEED),
        new InetSocketAddress(listen.address(), simulator.port()));
  }
}
