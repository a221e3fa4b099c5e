package org.openguide.inference.detection;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.inference.image.ImageFiles;
import org.openguide.inference.network.FloatArithmetic;
import org.openguide.inference.network.Network;
import org.openguide.inference.network.OnnxGraph;
import org.openguide.inference.network.Provider;
import org.openguide.inference.network.Ranges;
import org.openguide.inference.store.ModelStore;

/**
 * Measures the ranges that the 8-bit DETR needs: the mean, over every sixth frame of a recording,
 * of each layer's least and most. Run it with the recording's folder to print detr-ranges.txt
 * afresh.
 */
public final class DetrCalibration {
  private static final int FRAMES_APART = 6;

  private DetrCalibration() {}

  public static void main(String[] arguments) throws IOException {
    List<Path> all;
    try (Stream<Path> files = Files.list(Path.of(arguments[0]))) {
      all = files.filter(file -> file.toString().endsWith(".color.jpg")).sorted().toList();
    }
    List<Path> frames =
        IntStream.range(0, all.size())
            .filter(i -> i % FRAMES_APART == 0)
            .mapToObj(all::get)
            .toList();
    System.out.printf(
        "# Format 1: layer, least, most. Made by DetrCalibration from %d frames.%n", frames.size());
    measure(frames)
        .forEach(
            (layer, range) ->
                System.out.printf(
                    Locale.ROOT, "%s %.4f %.4f%n", layer, range.least(), range.most()));
  }

  static Map<String, Ranges.Range> measure(List<Path> frames) {
    var graph = new OnnxGraph(DetrDetector.weights(ModelStore.standard()));
    var floats = new FloatArithmetic(graph);
    DetrGraph.write(graph, floats, floats);
    List<String> layers = List.copyOf(floats.valueOfLayer().keySet());
    String[] extremes =
        floats.valueOfLayer().values().stream()
            .flatMap(value -> Stream.of(graph.op("ReduceMin", value), graph.op("ReduceMax", value)))
            .toArray(String[]::new);
    graph.output(
        "extremes",
        graph.reshape(graph.op("Concat", Map.of("axis", 0), extremes), -1),
        extremes.length);
    double[] means = new double[extremes.length];
    try (Network network = graph.load("detr-calibration", Provider.CPU)) {
      for (Path frame : frames) {
        ColourImage image = ImageFiles.readUpright(frame);
        float[] seen =
            network.run(
                tensors -> DetrDetector.inputs(image, tensors),
                outputs -> outputs.getLast().toFloatArray());
        Arrays.setAll(means, i -> means[i] + (double) seen[i] / frames.size());
      }
    }
    Map<String, Ranges.Range> ranges = new LinkedHashMap<>();
    for (int i = 0; i < layers.size(); i++) {
      ranges.put(layers.get(i), new Ranges.Range(means[2 * i], means[2 * i + 1]));
    }
    return ranges;
  }
}
