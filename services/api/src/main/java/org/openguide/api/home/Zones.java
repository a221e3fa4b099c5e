package org.openguide.api.home;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import javax.sql.DataSource;
import org.openguide.api.protocol.Refusals;
import org.openguide.api.robots.Fleet;
import org.openguide.api.storage.HomeErased;
import org.openguide.contracts.map.KeepOutListener;
import org.openguide.contracts.map.KeepOutZone;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.EventListener;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/**
 * Stores the keep-out zones, and gives them to every service that obeys them before any robot
 * moves.
 */
@Component
public final class Zones {
  private static final Logger LOG = LoggerFactory.getLogger(Zones.class);
  private static final int MOST_IN_A_HOME = 100;

  private final Fleet fleet;
  private final List<KeepOutListener> listeners;
  private final JdbcClient database;
  private final JsonMapper json;
  private final Map<String, List<Zone>> byHome = new ConcurrentHashMap<>();

  Zones(Fleet fleet, List<KeepOutListener> listeners, JdbcClient database, JsonMapper json) {
    this.fleet = fleet;
    this.listeners = listeners;
    this.database = database;
    this.json = json;
    fleet.homes().forEach(this::load);
  }

  public List<Zone> of(String home) {
    return byHome.getOrDefault(home, List.of());
  }

  Zone get(String home, UUID id) {
    return of(home).stream()
        .filter(zone -> zone.id().equals(id))
        .findFirst()
        .orElseThrow(() -> Refusals.noSuch("zone"));
  }

  synchronized void put(String home, Zone zone) {
    // A zone that the services would refuse must not be stored.
    var _ = zone.polygon();
    if (of(home).stream().filter(other -> !other.id().equals(zone.id())).count()
        >= MOST_IN_A_HOME) {
      throw Refusals.conflict("A home can have " + MOST_IN_A_HOME + " keep-out zones.");
    }
    database
        .sql(
            "insert into zone (id, home, body) values (?, ?, ?::jsonb) on conflict (id) do update set body = excluded.body")
        .params(zone.id(), home, json.writeValueAsString(zone))
        .update();
    load(home);
  }

  synchronized void remove(String home, UUID id) {
    database.sql("delete from zone where home = ? and id = ?").params(home, id).update();
    load(home);
  }

  @EventListener
  synchronized void forget(HomeErased erased) {
    load(erased.home());
  }

  /** Tells the services again, so that a map that has replaced another is tied to the zones. */
  public synchronized void mapReplaced(String home) {
    load(home);
  }

  /** Removes a home's zones from outside the server, which notices within a second. */
  public static void erase(DataSource database, String home) {
    JdbcClient.create(database).sql("delete from zone where home = ?").param(home).update();
  }

  /** Another process may erase a home. */
  @Scheduled(fixedDelay = 1000)
  synchronized void refresh() {
    try {
      fleet.homes().stream().filter(home -> !read(home).equals(of(home))).forEach(this::load);
    } catch (DataAccessException down) {
      LOG.debug("Keeping the zones last read", down);
    }
  }

  private List<Zone> read(String home) {
    return database
        .sql("select body from zone where home = ? order by created_at")
        .param(home)
        .query((row, _) -> json.readValue(row.getString(1), Zone.class))
        .list();
  }

  private void load(String home) {
    List<Zone> zones = read(home);
    byHome.put(home, List.copyOf(zones));
    List<KeepOutZone> polygons = zones.stream().map(Zone::polygon).toList();
    fleet
        .in(home)
        .forEach(member -> listeners.forEach(listener -> listener.keepOut(member.id(), polygons)));
  }
}
