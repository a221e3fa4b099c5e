package org.openguide.app.rig;

import java.io.IOException;
import java.net.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import okhttp3.WebSocket;
import okhttp3.WebSocketListener;
import org.json.JSONObject;
import org.openguide.app.link.Api;
import org.openguide.app.link.Exchange;
import org.openguide.app.link.Home;
import org.openguide.app.link.Json;
import org.openguide.app.link.Pinning;

/** {@code openguide up --lan} on loopback, as a process of its own, and its admin. */
public final class RealServer implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final Handset phone;
  private final Path output;
  private final Process process;
  private final Api admin;

  public static String classPath() {
    return System.getProperty("openguide.serverClassPath", "");
  }

  public RealServer(Handset phone, Path folder, Path apk) throws IOException {
    this.phone = phone;
    admin = new Api(phone.app.phone().scheduler());
    output = folder.resolve("output.txt");
    Path home = folder.resolve("kitchen.json");
    Files.copy(getClass().getResourceAsStream("/small-kitchen.json"), home);
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // It does not live long enough for the second compiler to pay for itself.
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xms512m", "-Xmn256m"));
    command.addAll(List.of("--enable-native-access=ALL-UNNAMED", "-cp", classPath()));
    command.addAll(List.of("org.openguide.launcher.Main", "up", "--lan", "127.0.0.1"));
    command.addAll(List.of("--port", "0", "--perception", "perfect", "--home", home.toString()));
    command.addAll(List.of("--data", folder.resolve("data").toString()));
    var builder = new ProcessBuilder(command);
    // Only the detailed log gives the virtual robot's address.
    builder.environment().put("OPENGUIDE_DEBUG", "1");
    builder.environment().put("OPENGUIDE_APK", apk.toString());
    process = builder.redirectErrorStream(true).redirectOutput(output.toFile()).start();
  }

  /** Takes up the set-up link, as the first admin does. */
  public void becomeAdmin() throws Exception {
    HttpUrl link = HttpUrl.get(printed("(?m)^Open (https\\S+)\\R"));
    HttpUrl origin = link.resolve("/");
    String pin = Pinning.peek(origin).orElseThrow();
    admin.use(Home.stranger(origin, pin));
    String secret = link.fragment().replace("invite=", "");
    JSONObject signedIn =
        ask(
            admin
                .request("POST", "invitations", "accept")
                .json(
                    Map.of("secret", secret, "username", "ann", "password", "a few plain words")));
    String home = signedIn.getJSONObject("session").getString("home");
    admin.use(new Home(origin, pin, signedIn.getString("token"), home));
  }

  public Api admin() {
    return admin;
  }

  public JSONObject ask(Exchange request) {
    var answer = new CompletableFuture<JSONObject>();
    request
        .within(PATIENCE.toMillis())
        .send(
            answer::complete, refusal -> answer.completeExceptionally(new AssertionError(refusal)));
    phone.liveUntil(answer::isDone);
    return answer.join();
  }

  /** Subscribes on the robot's own socket, and collects the size of each command to the wheels. */
  public List<Double> watchTheWheels() throws Exception {
    List<Double> speeds = new CopyOnWriteArrayList<>();
    new OkHttpClient.Builder()
        .proxy(Proxy.NO_PROXY)
        .build()
        .newWebSocket(
            new Request.Builder().url(printed("The virtual robot is at (ws\\S+)")).build(),
            new WebSocketListener() {
              @Override
              public void onOpen(WebSocket socket, Response response) {
                socket.send(
                    new JSONObject(Map.of("op", "subscribe", "topic", "/cmd_vel_mux/input/navi"))
                        .toString());
              }

              @Override
              public void onMessage(WebSocket socket, String text) {
                JSONObject twist = Json.object(Json.parse(text).orElseThrow(), "msg");
                speeds.add(
                    Math.abs(Json.object(twist, "linear").optDouble("x"))
                        + Math.abs(Json.object(twist, "angular").optDouble("z")));
              }
            });
    return speeds;
  }

  private String printed(String pattern) throws Exception {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (System.nanoTime() < deadline && !process.waitFor(100, TimeUnit.MILLISECONDS)) {
      Matcher line = Pattern.compile(pattern).matcher(Files.readString(output));
      if (line.find()) {
        return line.group(1);
      }
    }
    throw new AssertionError("No " + pattern + " in " + Files.readString(output));
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
