package org.openguide.api.home;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.openguide.api.access.Caller;
import org.openguide.api.access.Needs;
import org.openguide.api.access.Permission;
import org.openguide.api.audit.Action;
import org.openguide.api.audit.Audit;
import org.openguide.api.protocol.Forms;
import org.openguide.api.protocol.Refusals;
import org.openguide.api.protocol.Texts;
import org.openguide.contracts.teaching.Lesson;
import org.openguide.contracts.teaching.Photo;
import org.openguide.contracts.teaching.TaughtThing;
import org.openguide.contracts.teaching.TeachingService;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/homes/{id}/taught")
@Tag(name = "Home")
final class TeachingRoutes {
  record TaughtList(List<TaughtThing> taught) {}

  record PhotoForm(
      @Schema(example = "my house keys") String name,
      @ArraySchema(schema = @Schema(type = "string", format = "binary")) List<String> photos) {}

  record Learnt(
      UUID id,
      @Schema(example = "my house keys") String name,
      int photos,
      @Schema(description = "How to take better photos, in words that need no sight")
          List<String> advice,
      @Schema(description = "All that the teacher should hear") String spoken) {}

  private final TeachingService teaching;
  private final Audit audit;

  TeachingRoutes(TeachingService teaching, Audit audit) {
    this.teaching = teaching;
    this.audit = audit;
  }

  @GetMapping
  @Needs(Permission.READ)
  @Operation(summary = "List the things that were taught from photos")
  TaughtList listTaught(Caller caller) {
    return new TaughtList(teaching.things(caller.home()));
  }

  @PostMapping
  @ResponseStatus(HttpStatus.CREATED)
  @Needs(Permission.EDIT)
  @Operation(
      summary = "Teach a thing from photos",
      description =
          "A name that is known gets more views. It takes about a second a photo, and the first call downloads a model.",
      requestBody =
          @io.swagger.v3.oas.annotations.parameters.RequestBody(
              content =
                  @Content(
                      mediaType = MediaType.MULTIPART_FORM_DATA_VALUE,
                      schema = @Schema(implementation = PhotoForm.class))))
  Learnt teach(Caller caller, HttpServletRequest request) throws IOException {
    List<Photo> photos = Forms.photos(request, "name");
    Lesson lesson =
        teaching.teach(caller.home(), Texts.name("name", request.getParameter("name")), photos);
    TaughtThing thing = lesson.thing();
    audit.record(caller, Action.CHANGED, "Taught " + thing.name() + ".");
    return new Learnt(thing.id(), thing.name(), thing.photos(), lesson.advice(), lesson.spoken());
  }

  @DeleteMapping
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Needs(Permission.EDIT)
  @Operation(summary = "Forget a taught thing, with its pictures")
  void forgetTaught(
      Caller caller, @Parameter(example = "my house keys") @RequestParam String name) {
    TaughtThing thing =
        teaching.things(caller.home()).stream()
            .filter(it -> it.label().equals(TaughtThing.labelOf(name)))
            .findFirst()
            .orElseThrow(() -> Refusals.noSuch("taught thing"));
    teaching.forget(caller.home(), thing.id());
    audit.record(caller, Action.CHANGED, "Forgot " + thing.name() + ".");
  }
}
