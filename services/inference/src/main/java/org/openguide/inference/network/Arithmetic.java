package org.openguide.inference.network;

import java.util.Map;

/**
 * Writes the heavy layers of a graph in one kind of number. Values between {@link #enter} and
 * {@link #leave} are of that kind, and only this object's methods may take them.
 */
public interface Arithmetic {
  /** The name under which the range of what enters is kept. */
  String INPUT = "input";

  String enter(String floats);

  String leave(String value);

  /** The kernel and the bias are constant floats. */
  String convolve(
      String layer,
      String value,
      String kernel,
      String bias,
      Map<String, ?> window,
      boolean rectified);

  String maxPool(String value, Map<String, ?> window);

  String addAndRectify(String layer, String first, String second);

  /** Applies the PyTorch linear layer of this name, from floats to floats. */
  String linear(String floats, String layer);
}
