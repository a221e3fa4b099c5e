package org.openguide.inference;

import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.inference.image.ImageFiles;
import org.openguide.inference.store.Model;
import org.openguide.inference.store.ModelStore;
import org.openguide.inference.store.ModelUnavailableException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Outside data and models. A test that asks for something absent is skipped. */
public final class SharedData {
  private SharedData() {}

  public static Path path(String name) {
    Path path = Path.of(System.getProperty("openguide.testData", "absent"), name);
    assumeTrue(Files.exists(path), "needs " + path);
    return path;
  }

  public static JsonNode json(String name) {
    return JsonMapper.shared().readTree(path(name));
  }

  public static ColourImage apartment(String image) {
    return ImageFiles.readUpright(path("photos/robot-apartment/images/" + image));
  }

  public static ColourImage lounge(int frame) {
    return ImageFiles.readUpright(path("rgbd/lounge/frame-%06d.color.jpg".formatted(frame)));
  }

  public static Path model(Model model) {
    try {
      return ModelStore.standard().fetch(model);
    } catch (ModelUnavailableException fault) {
      return abort(fault.getMessage());
    }
  }
}
