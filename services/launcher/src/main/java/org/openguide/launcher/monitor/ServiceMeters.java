package org.openguide.launcher.monitor;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.openguide.api.robots.Fleet;
import org.openguide.api.searches.Dispatcher;
import org.openguide.contracts.robot.RobotGateway;
import org.openguide.contracts.robot.RobotStatus;
import org.openguide.mapping.live.LiveMaps;
import org.openguide.planner.live.LiveSearches;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.ContextRefreshedEvent;

/** Measures whichever services this process runs, so that each figure comes from one process. */
record ServiceMeters(MeterRegistry meters) implements ApplicationListener<ContextRefreshedEvent> {
  @Override
  public void onApplicationEvent(ContextRefreshedEvent started) {
    ApplicationContext services = started.getApplicationContext();
    services
        .getBeanProvider(LiveSearches.class)
        .ifAvailable(_ -> services.getBean(SearchMeters.class).bindTo(meters));
    services.getBeanProvider(LiveMaps.class).ifAvailable(this::frames);
    services.getBeanProvider(DataSource.class).ifAvailable(this::database);
    services
        .getBeanProvider(Dispatcher.class)
        .ifAvailable(
            _ ->
                services
                    .getBean(Fleet.class)
                    .members()
                    .forEach(member -> robot(member, services.getBean(RobotGateway.class))));
  }

  private void frames(LiveMaps maps) {
    FunctionCounter.builder("openguide.frames.mapped", maps, LiveMaps::framesMapped)
        .description("Depth frames that went into a map")
        .register(meters);
    FunctionCounter.builder("openguide.frames.dropped", maps, LiveMaps::framesDropped)
        .description("Depth frames that gave way to a newer one while mapping was busy")
        .register(meters);
  }

  private void database(DataSource database) {
    Gauge.builder("openguide.database.up", () -> answers(database) ? 1 : 0)
        .description("Whether the database answers this service")
        .register(meters);
  }

  private static boolean answers(DataSource database) {
    try (Connection connection = database.getConnection()) {
      return connection.isValid(1);
    } catch (SQLException _) {
      return false;
    }
  }

  private void robot(Fleet.Member member, RobotGateway gateway) {
    Supplier<RobotStatus> status = () -> gateway.status(member.id());
    Tags names =
        Tags.of(
            "home",
            member.id().home(),
            "robot",
            member.id().robot(),
            "simulated",
            String.valueOf(member.simulated()));
    Gauge.builder("openguide.robot.connected", () -> status.get().connected() ? 1 : 0)
        .description("Whether the robot answers its gateway")
        .tags(names)
        .register(meters);
    Gauge.builder("openguide.robot.battery.percent", () -> percent(status.get()))
        .description("Its charge, from critical to full")
        .tags(names)
        .register(meters);
  }

  private static double percent(RobotStatus status) {
    Integer percent = status.batteryPercent();
    return percent == null ? Double.NaN : percent;
  }
}
