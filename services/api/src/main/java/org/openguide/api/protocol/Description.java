package org.openguide.api.protocol;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.HeaderParameter;
import io.swagger.v3.oas.models.parameters.PathParameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import java.util.List;
import java.util.Objects;
import org.openguide.api.access.Caller;
import org.openguide.api.access.Permission;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.MediaType;

/** The parts of the OpenAPI document that no single route owns. */
@Configuration(proxyBeanMethods = false)
class Description {
  @Bean
  OpenAPI openApi() {
    SpringDocUtils.getConfig().addRequestWrapperToIgnore(Caller.class);
    Schema<?> problem =
        new ObjectSchema()
            .addProperty("title", new StringSchema().example("Not Found"))
            .addProperty("status", new IntegerSchema().example(404))
            .addProperty("detail", new StringSchema().example("There is no such robot."));
    return new OpenAPI()
        .info(
            new Info()
                .title("OpenGuide")
                .version("1")
                .description(
                    "Finds things with a robot. Positions are in metres, with z up. `openguide token` makes a token."))
        .components(
            new Components()
                .addSchemas("Problem", problem)
                .addSecuritySchemes(
                    "bearer", new SecurityScheme().type(SecurityScheme.Type.HTTP).scheme("bearer")))
        .addSecurityItem(new SecurityRequirement().addList("bearer"));
  }

  @Bean
  OperationCustomizer permissionsAndProblems() {
    Content problem =
        new Content()
            .addMediaType(
                MediaType.APPLICATION_PROBLEM_JSON_VALUE,
                new io.swagger.v3.oas.models.media.MediaType()
                    .schema(new Schema<>().$ref("Problem")));
    return (operation, method) -> {
      Permission needed = Permission.neededBy(method);
      if (needed == Permission.NONE) {
        operation.setSecurity(List.of());
      }
      operation.description(
          (Objects.requireNonNullElse(operation.getDescription(), "")
                  + "\n\nFor "
                  + needed.holders()
                  + ".")
              .strip());
      operation
          .getResponses()
          .addApiResponse(
              "default", new ApiResponse().description("An RFC 9457 problem").content(problem));
      return operation;
    };
  }

  /** Adds what is read before a route's own code runs, and so is not among its arguments. */
  @Bean
  OpenApiCustomizer sharedParameters() {
    return document ->
        document
            .getPaths()
            .forEach(
                (path, item) -> {
                  if (path.startsWith("/api/v1/homes/{id}")) {
                    item.readOperations().forEach(Description::addHome);
                  }
                  if (Idempotency.PATHS.contains(path)) {
                    putJsonFirst(item.getPost().getRequestBody().getContent());
                    item.getPost()
                        .addParametersItem(
                            new HeaderParameter()
                                .name(Idempotency.HEADER)
                                .description(
                                    "Within a day, the same key gets the first answer again and moves nothing")
                                .schema(new StringSchema()));
                  }
                });
  }

  /** The page that tries the API offers the first. */
  private static void putJsonFirst(Content content) {
    content.putFirst(
        MediaType.APPLICATION_JSON_VALUE, content.get(MediaType.APPLICATION_JSON_VALUE));
  }

  private static void addHome(Operation operation) {
    operation.addParametersItem(
        new PathParameter()
            .name("id")
            .description("The token's home")
            .example("family-house")
            .schema(new StringSchema()));
  }
}
