package org.openguide.launcher.bench.load;

import java.io.IOException;
import java.net.http.HttpClient;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.openguide.api.FrontDoor;
import org.openguide.contracts.robot.RobotId;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Times the pages that read a home's history, over made-up searches: five a day, up to today. */
final class HistoryCost implements AutoCloseable {
  private static final int WARM_UPS = 8;
  private static final int TIMED = 7;
  private static final String HOME = "home";

  private static final String ADD_SEARCHES =
      """
      with made as (
        select n, gen_random_uuid() as id, now() - n * interval '288 minutes' as at
        from generate_series(:first, :last) n),
      searches as (
        insert into search (id, home, robot, simulated, text, labels, any_of, state, started_at, ended_at)
        select id, 'home', 'robot', true, 'find my keys', '{keys}', false, 'found', at, at + interval '1 minute'
        from made),
      audits as (
        insert into audit (home, at, who, role, action, robot, detail)
        select 'home', at, 'Phone', 'USER', 'MOVED', 'robot', 'find my keys' from made)
      insert into event (id, home, robot, search_id, body)
      select 1000000000 - 10 * n + step, 'home', 'robot', id, jsonb_build_object(
        'id', 1000000000 - 10 * n + step, 'at', at, 'home', 'home', 'robot', 'robot', 'searchId', id,
        'state', case step when 8 then 'found' else 'running' end,
        'speech', '{"text": "I am still looking for your keys.", "priority": "progress", "vibrationMillis": []}'::jsonb,
        'result', case step when 8 then '{"label": "keys", "found": true, "description": "On the table."}'::jsonb end)
      from made, generate_series(1, 8) step
      """;

  private final BenchServer server = new BenchServer();
  private final HttpClient http = HomeClient.newHttp();
  private final HomeClient api;
  private final JdbcClient sql;
  private int searches;

  HistoryCost() throws IOException {
    FrontDoor door = server.start(List.of(new RobotId(HOME, "robot")));
    api = new HomeClient(http, door.address(), BenchServer.token(door, HOME));
    sql = JdbcClient.create(door.bean(DataSource.class));
  }

  /** Lengthens the history to this many searches, and returns each cost by its name. */
  Map<String, Double> at(int total) throws IOException, InterruptedException {
    sql.sql(ADD_SEARCHES).param("first", searches + 1).param("last", total).update();
    sql.sql("analyze").update();
    searches = total;
    Map<String, Double> costs = new LinkedHashMap<>();
    costs.put("searchListMillis", medianMillis("searches"));
    costs.put("conversationMillis", medianMillis("homes/home/conversation"));
    costs.put("statisticsMillis", medianMillis("homes/home/statistics"));
    costs.put("wholeTableMillis", medianMillis("homes/home/searches.csv"));
    costs.put(
        "databaseMegabytes",
        sql.sql(
                "select sum(pg_total_relation_size(t)) / 1e6 from unnest('{search,event,audit}'::regclass[]) t")
            .query(Double.class)
            .single());
    return costs;
  }

  private double medianMillis(String path) throws IOException, InterruptedException {
    double[] millis = new double[WARM_UPS + TIMED];
    for (int i = 0; i < millis.length; i++) {
      long started = System.nanoTime();
      var _ = api.get(path);
      millis[i] = (System.nanoTime() - started) / 1e6;
    }
    return Arrays.stream(millis).skip(WARM_UPS).sorted().toArray()[TIMED / 2];
  }

  @Override
  public void close() {
    server.close();
    http.shutdownNow();
  }
}
