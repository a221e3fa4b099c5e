package org.openguide.simulator.robot;

import java.net.InetSocketAddress;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.java_websocket.WebSocket;
import org.java_websocket.WebSocketImpl;
import org.java_websocket.framing.CloseFrame;
import org.java_websocket.handshake.ClientHandshake;
import org.java_websocket.server.WebSocketServer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A rosbridge server on loopback. Like the real one, it acknowledges nothing and hides errors. */
final class Bridge extends WebSocketServer {
  private static final Logger LOG = LoggerFactory.getLogger(Bridge.class);

  private final Spelling spelling;
  private final Set<Fault> faults;
  private final BiConsumer<Double, Double> wheels;
  private final Map<WebSocket, BridgeClient> clients = new ConcurrentHashMap<>();
  private final Map<String, ObjectNode> latched = new ConcurrentHashMap<>();
  private final CompletableFuture<Boolean> listening = new CompletableFuture<>();

  Bridge(
      Spelling spelling,
      Set<Fault> faults,
      BiConsumer<Double, Double> wheels,
      InetSocketAddress address) {
    super(address, 1);
    this.spelling = spelling;
    this.faults = faults;
    this.wheels = wheels;
  }

  void listen() {
    setTcpNoDelay(true);
    setReuseAddr(true);
    setDaemon(true);
    setConnectionLostTimeout(0);
    start();
    listening.join();
  }

  void latch(String topic, ObjectNode transforms) {
    latched.put(topic, transforms);
  }

  /** Builds the message only for clients that want it. */
  void publish(String topic, String type, Supplier<ObjectNode> message) {
    clients.values().forEach(client -> client.offer(topic, type, message));
  }

  /** Sends all that was published. */
  void flush() {
    clients.values().forEach(BridgeClient::flush);
  }

  boolean hasSubscribersBelow(String prefix) {
    return clients.values().stream().anyMatch(client -> client.wantsAnyBelow(prefix));
  }

  Collection<BridgeClient> clients() {
    return clients.values();
  }

  void cutConnections() {
    clients.keySet().forEach(socket -> socket.closeConnection(CloseFrame.ABNORMAL_CLOSE, "cut"));
  }

  @Override
  public void onMessage(WebSocket socket, String text) {
    BridgeClient client = clients.get(socket);
    try {
      if (client != null) {
        obey(client, JsonMapper.shared().readTree(text));
      }
    } catch (JacksonException e) {
      LOG.debug("The virtual robot ignored a message", e);
    }
  }

  private void obey(BridgeClient client, JsonNode request) {
    String topic = request.path("topic").stringValue();
    switch (request.path("op").stringValue()) {
      case "subscribe" -> {
        client.subscribe(topic, request);
        ObjectNode kept = latched.get(topic);
        if (kept != null) {
          client.offer(topic, "tf2_msgs/TFMessage", () -> kept);
        }
      }
      case "unsubscribe" -> client.unsubscribe(topic);
      case "advertise" -> client.advertise(topic, true);
      case "unadvertise" -> client.advertise(topic, false);
      case "publish" -> {
        if (client.hasAdvertised(topic) && spelling.velocityTopics().contains(topic)) {
          wheels.accept(speed(request.at("/msg/linear/x")), speed(request.at("/msg/angular/z")));
          // As on any ROS topic, whoever subscribes sees what the wheels are told.
          publish(topic, "geometry_msgs/Twist", () -> request.withObjectProperty("msg"));
        }
      }
      default -> LOG.debug("The virtual robot has no such operation");
    }
  }

  /** An omitted field is zero. Null or a quoted number discards the message. */
  private static double speed(JsonNode field) {
    return field.isMissingNode() ? 0 : field.numberValue().doubleValue();
  }

  @Override
  public void onOpen(WebSocket socket, ClientHandshake handshake) {
    clients.put(socket, new BridgeClient((WebSocketImpl) socket, spelling.isRos1(), faults));
  }

  @Override
  public void onClose(WebSocket socket, int code, String reason, boolean remote) {
    clients.remove(socket);
  }

  @Override
  public void onError(@Nullable WebSocket socket, Exception fault) {
    listening.completeExceptionally(fault);
    LOG.debug("The virtual robot's socket failed", fault);
  }

  @Override
  public void onStart() {
    listening.complete(true);
  }
}
