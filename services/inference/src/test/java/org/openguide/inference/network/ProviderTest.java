package org.openguide.inference.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.onnxruntime.OrtProvider;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.openguide.inference.SharedData;

class ProviderTest {
  @Test
  void aGraphicsCardComesFirstUnlessTheUserSaysOtherwise() {
    Set<OrtProvider> withCard = Set.of(OrtProvider.CPU, OrtProvider.CUDA);
    assertThat(Provider.choose("", withCard)).isEqualTo(Provider.CUDA);
    assertThat(Provider.choose(" cpu", withCard)).isEqualTo(Provider.CPU);
    assertThat(Provider.choose("", Set.of(OrtProvider.CPU, OrtProvider.CORE_ML)))
        .isEqualTo(Provider.CPU);
    assertThatThrownBy(() -> Provider.choose("rocm", withCard))
        .hasMessageContaining("only [CUDA, CPU]");
  }

  @Test
  void aProviderThatCannotStartGivesWayToTheProcessor() {
    try (Network network =
        Network.load(SharedData.path("models/random-clip/onnx/vision_model.onnx"), Provider.ROCM)) {
      assertThat(network.provider()).isEqualTo(Provider.CPU);
    }
  }
}
