package org.openguide.inference.network;

import ai.djl.Device;
import ai.djl.MalformedModelException;
import ai.djl.Model;
import ai.djl.engine.EngineException;
import ai.djl.huggingface.tokenizers.HuggingFaceTokenizer;
import ai.djl.inference.Predictor;
import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import ai.djl.translate.NoopTranslator;
import ai.djl.translate.TranslateException;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import ai.onnxruntime.OrtSession;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.openguide.contracts.BadInputException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A loaded ONNX network, safe to run from several threads. It is the only way into DJL, which
 * otherwise reports usage and asks a cloud metadata address where it is running.
 */
public final class Network implements AutoCloseable {
  static {
    System.setProperty("ai.djl.offline", "true");
    System.setProperty("OPT_OUT_TRACKING", "true");
    // Left to itself, the tokenizer looks for a GPU build of its library to download.
    System.setProperty("RUST_FLAVOR", "cpu");
  }

  private static final Logger LOG = LoggerFactory.getLogger(Network.class);

  private static volatile int threadsForEachRun;

  private final Model model;
  private final Provider provider;

  private Network(Model model, Provider provider) {
    this.provider = provider;
    this.model = model;
  }

  /** Loads a network for the processor. */
  public static Network load(Path onnxFile) {
    return load(onnxFile, Provider.CPU);
  }

  /** Loads a network for a provider, or for the processor if that one cannot take it. */
  public static Network load(Path onnxFile, Provider provider) {
    try {
      return open(onnxFile, provider);
    } catch (BadInputException fault) {
      if (provider == Provider.CPU) {
        throw fault;
      }
      LOG.warn("Running on the processor, since {} failed: {}", provider, fault.getMessage());
      return open(onnxFile, Provider.CPU);
    }
  }

  /**
   * Sets how many threads share one run of each network that is loaded from now on; 0, as at first,
   * is one for each core. Where every core has runs of its own, one thread each does more in all.
   */
  public static void setThreadsForEachRun(int threads) {
    threadsForEachRun = threads;
  }

  private static Network open(Path onnxFile, Provider provider) {
    Model model = Model.newInstance("network", Device.cpu(), "OnnxRuntime");
    try {
      OrtEnvironment.getEnvironment().setTelemetry(false);
      // DJL closes these with the model.
      var options = new OrtSession.SessionOptions();
      // Idle threads that spin would take the cores from the next network, and from the robot.
      options.addConfigEntry("session.force_spinning_stop", "1");
      // Faults arrive as exceptions; the library's own log would only repeat them on the terminal.
      options.setSessionLogLevel(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL);
      options.setIntraOpNumThreads(threadsForEachRun);
      provider.addTo(options);
      model.load(onnxFile, null, Map.of("sessionOptions", options));
      return new Network(model, provider);
    } catch (IOException | MalformedModelException | OrtException | EngineException fault) {
      model.close();
      throw new BadInputException("cannot load the network " + onnxFile + ": " + fault, fault);
    }
  }

  public Provider provider() {
    return provider;
  }

  /** Loads a tokenizer that pads nothing and cuts texts to a length. */
  public static HuggingFaceTokenizer tokenizer(Path tokenizerJson, int maxTokens) {
    try {
      return HuggingFaceTokenizer.builder()
          .optTokenizerPath(tokenizerJson)
          .optPadding(false)
          .optTruncation(true)
          .optMaxLength(maxTokens)
          .build();
    } catch (IOException | RuntimeException fault) {
      throw new BadInputException("cannot load the tokenizer " + tokenizerJson, fault);
    }
  }

  /** The same, from the text of a tokenizer.json. */
  public static HuggingFaceTokenizer tokenizerFrom(String json, int maxTokens) {
    try {
      return HuggingFaceTokenizer.newInstance(
          new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)),
          Map.of("padding", "false", "truncation", "true", "maxLength", String.valueOf(maxTokens)));
    } catch (IOException | RuntimeException fault) {
      throw new BadInputException("cannot load the tokenizer: " + fault.getMessage(), fault);
    }
  }

  public static NDArray named(String inputName, NDArray tensor) {
    tensor.setName(inputName);
    return tensor;
  }

  /** Returns the values of the output of this name. */
  public static float[] output(NDList outputs, String name) {
    NDArray tensor = outputs.get(name);
    if (tensor == null) {
      throw new IllegalStateException("the network has no output " + name);
    }
    return tensor.toFloatArray();
  }

  public boolean takes(String inputName) {
    return model.getBlock().describeInput().keys().contains(inputName);
  }

  /** Runs once on named inputs. Tensors are freed on return, so the reader copies what it keeps. */
  public <T> T run(Function<NDManager, NDList> inputs, Function<NDList, T> reader) {
    try (NDManager tensors = model.getNDManager().newSubManager();
        Predictor<NDList, NDList> predictor = model.newPredictor(new NoopTranslator());
        NDList outputs = predictor.predict(inputs.apply(tensors))) {
      return reader.apply(outputs);
    } catch (TranslateException fault) {
      throw new IllegalStateException("The network failed: " + fault.getMessage(), fault);
    }
  }

  @Override
  public void close() {
    model.close();
  }
}
