package org.openguide.mapping.live;

import java.time.InstantSource;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.openguide.contracts.camera.Detectors;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.robot.RobotGateway;
import org.openguide.contracts.search.SearchListener;
import org.openguide.mapping.store.HomeStore;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.util.function.SingletonSupplier;

/**
 * Offers the maps and the memory of homes. It needs a {@code DataSource}, in which it keeps a
 * schema of its own.
 */
@Configuration(proxyBeanMethods = false)
public class MappingConfiguration {
  @Bean
  LiveMemory homeMemory(DataSource database, Commonsense commonsense) {
    return new LiveMemory(new HomeStore(database), commonsense, InstantSource.system());
  }

  /** The gateway is looked up late, since it needs this bean first. */
  @Bean
  LiveMaps mapService(
      LiveMemory memory, Detectors detectors, ObjectProvider<RobotGateway> gateway) {
    Supplier<RobotGateway> found = SingletonSupplier.of(() -> gateway.getObject())::obtain;
    return new LiveMaps(
        memory, detectors, (robot, correction) -> found.get().correct(robot, correction));
  }

  @Bean
  @Order(Ordered.HIGHEST_PRECEDENCE)
  SearchListener findKeeper(LiveMemory memory) {
    return memory::happened;
  }
}
