package org.openguide.api.settings;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.openguide.api.robots.Fleet;
import org.openguide.api.storage.HomeErased;
import org.openguide.contracts.search.SearchService;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.EventListener;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Each home's settings. They are read from memory, so that talking needs no database. */
@Component
public final class HomeSettings {
  private static final Logger LOG = LoggerFactory.getLogger(HomeSettings.class);

  /** The planner rounds to hundredths. */
  private static final double SAME_SPEED = 0.006;

  private final Fleet fleet;
  private final JdbcClient database;
  private final SearchService planner;
  private final Map<String, Settings> byHome = new ConcurrentHashMap<>();

  HomeSettings(Fleet fleet, JdbcClient database, SearchService planner) {
    this.fleet = fleet;
    this.database = database;
    this.planner = planner;
    for (String home : fleet.homes()) {
      database
          .sql("select * from settings where home = ?")
          .param(home)
          .query(Settings.class)
          .optional()
          .ifPresent(stored -> apply(home, stored));
    }
  }

  public Settings of(String home) {
    return byHome.getOrDefault(home, Settings.USUAL);
  }

  /** Applies a change to the settings as they are now, a "slower" of a moment ago included. */
  synchronized Settings change(String home, UnaryOperator<Settings> change) {
    Settings next = change.apply(withSpokenPace(home));
    store(home, next);
    apply(home, next);
    return next;
  }

  /** Keeps the speed that the user chose by saying "faster" or "slower". */
  @Scheduled(fixedDelay = 1000)
  synchronized void adoptSpokenPace() {
    try {
      fleet.homes().stream()
          .filter(home -> !withSpokenPace(home).equals(of(home)))
          .forEach(home -> change(home, same -> same));
    } catch (DataAccessException down) {
      LOG.debug("The speed will be stored later", down);
    }
  }

  private Settings withSpokenPace(String home) {
    Settings known = of(home);
    return fleet.in(home).stream()
        .map(member -> planner.pace(member.id()))
        .filter(pace -> Math.abs(pace - known.speedMetresPerSecond()) > SAME_SPEED)
        .findFirst()
        .map(pace -> Settings.of(known.preferences(), pace, known.speechRate()))
        .orElse(known);
  }

  @EventListener
  synchronized void forget(HomeErased erased) {
    apply(erased.home(), Settings.USUAL);
  }

  private void apply(String home, Settings settings) {
    byHome.put(home, settings);
    fleet.in(home).forEach(member -> planner.setPace(member.id(), settings.speedMetresPerSecond()));
  }

  private void store(String home, Settings settings) {
    database
        .sql(
            """
            insert into settings values (?, ?, ?, ?, ?, ?) on conflict (home) do update
            set mode = excluded.mode, detail = excluded.detail, units = excluded.units,
              speed_metres_per_second = excluded.speed_metres_per_second, speech_rate = excluded.speech_rate
            """)
        .params(
            home,
            settings.mode(),
            settings.detail(),
            settings.units(),
            settings.speedMetresPerSecond(),
            settings.speechRate())
        .update();
  }
}
