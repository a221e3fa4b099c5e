package org.openguide.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openguide.api.Client.assertProblem;

import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.openguide.api.searches.PicturedThings;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.teaching.TaughtThing;
import tools.jackson.databind.JsonNode;

class SearchByPictureTest extends OnAnErasedHome {
  @Test
  void theSearchIsForThePicturedThingAloneWhichIsForgottenAfterwards() {
    upload("homes/flat/taught", form("name", "my mug", 1));

    JsonNode started = Client.json(searchBy("find the mug", 2));

    assertThat(started.at("/search/state").asString()).isEqualTo("running");
    assertThat(started.at("/advice")).hasSize(2);
    Target sought = ROBOT.orders.getLast().request().targets().getFirst();
    assertThat(sought.phrase()).isEqualTo("mug");
    assertThat(sought.profile().isCalled("mug")).isFalse();
    assertThat(taughtAfter(60)).containsExactly("my mug", sought.profile().name());

    succeed(UUID.fromString(started.at("/search/id").asString()));
    assertThat(taughtAfter(9)).hasSize(2);
    assertThat(taughtAfter(11)).containsExactly("my mug");
  }

  @Test
  void theNextPictureTakesThePlaceOfTheLast() {
    searchBy("find the mug", 1);
    searchBy("find the mug", 1);

    List<String> sought =
        ROBOT.orders.stream()
            .map(order -> order.request().targets().getFirst().profile().name())
            .toList();
    assertThat(sought).hasSize(2).doesNotHaveDuplicates();
    assertThat(ROBOT.taught).extracting(TaughtThing::label).containsExactly(sought.getLast());

    Target mug = ROBOT.orders.getFirst().request().targets().getFirst();
    ROBOT.understood.put("both", new Request("both", Intent.FIND, List.of(mug, mug), false, null));
    assertProblem(searchBy("both", 1), 422);
  }

  @Test
  void aRefusedRequestMovesNothingAndKeepsNothing() {
    assertProblem(searchBy("find the mug", 0), 400);
    assertProblem(searchBy("find the mug", 6), 400);
    assertProblem(searchBy("good morning", 1), 422);
    assertProblem(upload("searches/by-picture", form("name", "mug", 1)), 400);
    assertProblem(phone.call("POST", "searches/by-picture", "{'text': 'find the mug'}"), 415);
    ROBOT.connected = false;
    HttpResponse<String> unreachable = searchBy("find the mug", 1);
    ROBOT.connected = true;
    assertProblem(unreachable, 409);

    assertThat(ROBOT.orders).isEmpty();
    assertThat(ROBOT.taught).isEmpty();
  }

  private HttpResponse<String> searchBy(String text, int photos) {
    return upload("searches/by-picture", form("text", text, photos));
  }

  private static String form(String field, String value, int photos) {
    String part = "--cut\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n%s\r\n";
    return part.formatted(field, "", value)
        + part.formatted("photos", "; filename=\"a.jpg\"", "123").repeat(photos)
        + "--cut--\r\n";
  }

  private static List<String> taughtAfter(int minutes) {
    server.bean(PicturedThings.class).expireAt(Instant.now().plus(Duration.ofMinutes(minutes)));
    return ROBOT.taught.stream().map(TaughtThing::label).toList();
  }
}
