package org.openguide.inference.network;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Computes in 32-bit floats, as the networks were trained. */
public final class FloatArithmetic implements Arithmetic {
  private final OnnxGraph graph;
  private final Map<String, String> valueOfLayer = new LinkedHashMap<>();

  public FloatArithmetic(OnnxGraph graph) {
    this.graph = graph;
  }

  /** Returns the values whose ranges {@link Int8Arithmetic} needs, by layer. */
  public Map<String, String> valueOfLayer() {
    return Collections.unmodifiableMap(valueOfLayer);
  }

  @Override
  public String enter(String floats) {
    return noted(INPUT, floats);
  }

  @Override
  public String leave(String value) {
    return value;
  }

  @Override
  public String convolve(
      String layer,
      String value,
      String kernel,
      String bias,
      Map<String, ?> window,
      boolean rectified) {
    String result = graph.op("Conv", window, value, kernel, bias);
    return noted(layer, rectified ? graph.op("Relu", result) : result);
  }

  @Override
  public String maxPool(String value, Map<String, ?> window) {
    return graph.op("MaxPool", window, value);
  }

  @Override
  public String addAndRectify(String layer, String first, String second) {
    return noted(layer, graph.op("Relu", graph.op("Add", first, second)));
  }

  @Override
  public String linear(String floats, String layer) {
    return graph.linear(floats, layer);
  }

  private String noted(String layer, String value) {
    valueOfLayer.put(layer, value);
    return value;
  }
}
