package org.openguide.launcher.link;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.JacksonAnnotationIntrospector;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.dataformat.cbor.CBORMapper;

/** Writes the contracts' values as CBOR. Only the declared type decides which classes are made. */
final class Codec {
  private static final ObjectMapper CBOR =
      CBORMapper.builder()
          .enable(MapperFeature.INFER_RECORD_GETTERS_FROM_COMPONENTS_ONLY)
          .annotationIntrospector(new SealedByName())
          .addModule(arraysInBulk())
          .build();

  /** Tells the records of a sealed interface apart, so that the contracts need no annotations. */
  private static final class SealedByName extends JacksonAnnotationIntrospector {
    private static final long serialVersionUID = 1L;

    @Override
    public JsonTypeInfo.@Nullable Value findPolymorphicTypeInfo(
        MapperConfig<?> config, Annotated annotated) {
      return annotated instanceof AnnotatedClass
              && annotated.getRawType().isInterface()
              && annotated.getRawType().isSealed()
          ? JsonTypeInfo.Value.construct(
              JsonTypeInfo.Id.SIMPLE_NAME, JsonTypeInfo.As.PROPERTY, "@type", null, false, null)
          : null;
    }
  }

  private Codec() {}

  static byte[] write(@Nullable Object value, Type type) {
    return CBOR.writerFor(CBOR.constructType(type)).writeValueAsBytes(value);
  }

  static @Nullable Object read(byte[] bytes, Type type) {
    return CBOR.readValue(bytes, CBOR.constructType(type));
  }

  static byte[] write(Message message) {
    return CBOR.writeValueAsBytes(message);
  }

  static Message read(byte[] bytes) {
    return CBOR.readValue(bytes, Message.class);
  }

  /** Images and map layers are copied whole, and not written number by number. */
  private static SimpleModule arraysInBulk() {
    var module = new SimpleModule();
    add(
        module,
        int[].class,
        array -> bytes(array.length * Integer.BYTES, to -> to.asIntBuffer().put(array)),
        from ->
            IntBuffer.allocate(from.remaining() / Integer.BYTES).put(from.asIntBuffer()).array());
    add(
        module,
        float[].class,
        array -> bytes(array.length * Float.BYTES, to -> to.asFloatBuffer().put(array)),
        from ->
            FloatBuffer.allocate(from.remaining() / Float.BYTES).put(from.asFloatBuffer()).array());
    add(
        module,
        char[].class,
        array -> bytes(array.length * Character.BYTES, to -> to.asCharBuffer().put(array)),
        from ->
            CharBuffer.allocate(from.remaining() / Character.BYTES)
                .put(from.asCharBuffer())
                .array());
    return module;
  }

  private static byte[] bytes(int count, Consumer<ByteBuffer> filling) {
    byte[] bytes = new byte[count];
    filling.accept(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN));
    return bytes;
  }

  private static <A> void add(
      SimpleModule module,
      Class<A> type,
      Function<A, byte[]> pack,
      Function<ByteBuffer, A> unpack) {
    module.addSerializer(
        type,
        new ValueSerializer<A>() {
          @Override
          public void serialize(A array, JsonGenerator out, SerializationContext context) {
            out.writeBinary(pack.apply(array));
          }
        });
    module.addDeserializer(
        type,
        new ValueDeserializer<A>() {
          @Override
          public A deserialize(JsonParser in, DeserializationContext context) {
            return unpack.apply(
                ByteBuffer.wrap(in.getBinaryValue()).order(ByteOrder.LITTLE_ENDIAN));
          }
        });
  }
}
