package org.openguide.api.protocol;

import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.RecordComponent;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;

/**
 * Carries our records' nullness into the OpenAPI document, or generated clients would refuse a
 * null.
 */
@Component
final class NullsInSchemas implements ModelConverter, OpenApiCustomizer {
  private final Map<String, Class<?>> recordsByName = new ConcurrentHashMap<>();

  @Override
  public @Nullable Schema<?> resolve(
      AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> others) {
    Class<?> raw = Json.mapper().constructType(type.getType()).getRawClass();
    if (raw.isRecord()) {
      recordsByName.put(raw.getSimpleName(), raw);
    }
    return others.hasNext() ? others.next().resolve(type, context, others) : null;
  }

  @Override
  public void customise(OpenAPI document) {
    recordsByName.forEach(
        (name, type) -> {
          Schema<?> schema = document.getComponents().getSchemas().get(name);
          if (schema != null && schema.getProperties() != null) {
            Stream.of(type.getRecordComponents()).forEach(component -> describe(schema, component));
          }
        });
  }

  private static void describe(Schema<?> owner, RecordComponent component) {
    Schema<?> field = owner.getProperties().get(component.getName());
    if (field == null
        || (owner.getRequired() != null && owner.getRequired().contains(component.getName()))) {
      return;
    }
    if (!component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
      owner.addRequiredItem(component.getName());
    } else if (field.get$ref() == null && field.getEnum() == null) {
      field.addType("null");
    } else {
      owner.addProperty(
          component.getName(),
          new JsonSchema().addAnyOfItem(field).addAnyOfItem(new JsonSchema().typesItem("null")));
    }
  }
}
