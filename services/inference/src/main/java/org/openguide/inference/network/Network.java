package org.openguide.inference.network;

import ai.djl.Device;
import ai.djl.MalformedModelException;
import ai.djl.Model;
import ai.djl.huggingface.tokenizers.HuggingFaceTokenizer;
import ai.djl.inference.Predictor;
import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import ai.djl.translate.NoopTranslator;
import ai.djl.translate.TranslateException;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import org.openguide.contracts.BadInputException;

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

  private final Model model;

  private Network(Model model) {
    this.model = model;
  }

  public static Network load(Path onnxFile) {
    Model model = Model.newInstance("network", Device.cpu(), "OnnxRuntime");
    try {
      OrtEnvironment.getEnvironment().setTelemetry(false);
      model.load(onnxFile);
      return new Network(model);
    } catch (IOException | MalformedModelException | OrtException fault) {
      model.close();
      throw new BadInputException("cannot load the network " + onnxFile + ": " + fault, fault);
    }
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
    } catch (IOException fault) {
      throw new BadInputException("cannot load the tokenizer " + tokenizerJson, fault);
    }
  }

  public static NDArray named(String inputName, NDArray tensor) {
    tensor.setName(inputName);
    return tensor;
  }

  /** Runs once on named inputs. Tensors are freed on return, so the reader copies what it keeps. */
  public <T> T run(Function<NDManager, NDList> inputs, Function<NDList, T> reader) {
    try (NDManager tensors = model.getNDManager().newSubManager();
        Predictor<NDList, NDList> predictor = model.newPredictor(new NoopTranslator());
        NDList outputs = predictor.predict(inputs.apply(tensors))) {
      return reader.apply(outputs);
    } catch (TranslateException fault) {
      throw new IllegalStateException("The network failed", fault);
    }
  }

  @Override
  public void close() {
    model.close();
  }
}
