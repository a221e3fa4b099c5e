package org.openguide.app.link;

import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.json.JSONArray;
import org.json.JSONException;
import org.json.JSONObject;

/** Reads JSON without checked exceptions. What is absent or null is empty. */
public final class Json {
  private Json() {}

  public static Optional<JSONObject> parse(String text) {
    try {
      return Optional.of(new JSONObject(text));
    } catch (JSONException e) {
      return Optional.empty();
    }
  }

  public static String text(JSONObject json, String key) {
    return json.isNull(key) ? "" : json.optString(key);
  }

  public static JSONObject object(JSONObject json, String key) {
    JSONObject inner = json.optJSONObject(key);
    return inner == null ? new JSONObject() : inner;
  }

  public static List<JSONObject> objects(JSONObject json, String key) {
    return list(json, key, JSONArray::optJSONObject);
  }

  public static List<String> texts(JSONObject json, String key) {
    return list(json, key, JSONArray::optString);
  }

  static List<Long> numbers(JSONObject json, String key) {
    return list(json, key, JSONArray::optLong);
  }

  public static OptionalLong epochMillis(JSONObject json, String key) {
    try {
      return OptionalLong.of(Instant.parse(text(json, key)).toEpochMilli());
    } catch (DateTimeParseException e) {
      return OptionalLong.empty();
    }
  }

  private static <T> List<T> list(
      JSONObject json, String key, BiFunction<JSONArray, Integer, T> item) {
    JSONArray array = json.optJSONArray(key);
    return array == null
        ? List.of()
        : IntStream.range(0, array.length())
            .mapToObj(i -> item.apply(array, i))
            .filter(Objects::nonNull)
            .collect(Collectors.toList());
  }
}
