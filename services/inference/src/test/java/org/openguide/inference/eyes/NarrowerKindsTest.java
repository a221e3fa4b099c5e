package org.openguide.inference.eyes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.contracts.language.Span;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.language.ThingProfile;

class NarrowerKindsTest {
  private static List<String> labelsWhenAskedFor(String... names) {
    var span = new Span(0, 1);
    var box = new PixelBox(0, 0, 9, 9);
    List<Target> targets =
        Stream.of(names)
            .map(
                name ->
                    new ThingProfile(
                        name, List.of(), List.of(), span, span, span, false, Map.of(), Map.of(),
                        Map.of()))
            .map(Target::any)
            .toList();
    List<Detection> found =
        List.of(new Detection("clock", 0.9, box, null), new Detection("cup", 0.8, box, null));
    return NarrowerKinds.named(found, targets).stream().map(Detection::label).toList();
  }

  @Test
  void aClockTakesTheNamesThatAreAskedFor() {
    assertThat(labelsWhenAskedFor("cup")).containsExactly("clock", "cup");
    assertThat(labelsWhenAskedFor("alarm clock")).containsExactly("alarm clock", "cup");
    assertThat(labelsWhenAskedFor("alarm clock", "clock"))
        .containsExactly("clock", "alarm clock", "cup");
  }
}
