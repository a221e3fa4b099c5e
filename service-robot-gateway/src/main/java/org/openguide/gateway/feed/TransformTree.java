package org.openguide.gateway.feed;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.gateway.wire.Messages;
import org.openguide.gateway.wire.WireException;
import tools.jackson.databind.JsonNode;

/** TF, without the edges that leave the odometry frame: the ZED's driver competes for those. */
final class TransformTree {
  private static final int MAX_FRAMES = 1000;
  private static final int MAX_DEPTH = 32;
  private static final int SAMPLES = 300;

  private record Edge(String parent, NavigableMap<Long, Transform3> childToParent) {}

  private final Map<String, Edge> byChild = new HashMap<>();

  synchronized void add(JsonNode message, String odometryFrame) {
    for (JsonNode each : message.required("transforms")) {
      String parent = Messages.frame(each);
      String child = Messages.childFrame(each);
      Transform3 transform = Messages.transform(each);
      long stamp = Messages.stampNanos(each);
      if (parent.equals(odometryFrame)) {
        continue;
      }
      Edge edge = byChild.get(child);
      if (edge == null && byChild.size() >= MAX_FRAMES) {
        throw new WireException("more than " + MAX_FRAMES + " TF frames");
      }
      if (edge == null || !edge.parent.equals(parent) || stamp < edge.childToParent.firstKey()) {
        edge = new Edge(parent, new TreeMap<>());
        byChild.put(child, edge);
      }
      edge.childToParent.put(stamp, transform);
      if (edge.childToParent.size() > SAMPLES) {
        edge.childToParent.pollFirstEntry();
      }
    }
  }

  /** Returns from-to-into as last known at a time, or null if nothing joins the two frames. */
  synchronized @Nullable Transform3 between(String from, String into, long robotNanos) {
    Map<String, Transform3> above = ancestors(into, robotNanos);
    for (Map.Entry<String, Transform3> step : ancestors(from, robotNanos).entrySet()) {
      Transform3 intoToShared = above.get(step.getKey());
      if (intoToShared != null) {
        return intoToShared.inverse().after(step.getValue());
      }
    }
    return null;
  }

  private Map<String, Transform3> ancestors(String frame, long robotNanos) {
    Map<String, Transform3> chain = new LinkedHashMap<>();
    Transform3 total = Transform3.IDENTITY;
    chain.put(frame, total);
    Edge edge = byChild.get(frame);
    while (edge != null && chain.size() < MAX_DEPTH && !chain.containsKey(edge.parent)) {
      Map.Entry<Long, Transform3> sample = edge.childToParent.floorEntry(robotNanos);
      total = (sample == null ? edge.childToParent.firstEntry() : sample).getValue().after(total);
      chain.put(edge.parent, total);
      edge = byChild.get(edge.parent);
    }
    return chain;
  }
}
