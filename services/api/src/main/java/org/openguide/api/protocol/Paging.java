package org.openguide.api.protocol;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.springdoc.core.annotations.ParameterObject;

/**
 * Which part of a long list is wanted. Lists run from the newest back, so new rows shift nothing.
 */
@ParameterObject
public record Paging(
    @Parameter(
            schema = @Schema(type = "integer", minimum = "1", maximum = "200", defaultValue = "50"))
        @Nullable Integer limit,
    @Parameter(description = "The `next` of the page before") @Nullable String cursor) {
  private static final int USUAL = 50;
  private static final int MOST = 200;

  /** Some rows, and the cursor of those after them. */
  public record Page<T>(List<T> rows, @Nullable String next) {}

  /** One more than a page, which tells whether another follows. */
  public int rowsToRead() {
    if (limit != null && (limit < 1 || limit > MOST)) {
      throw new BadInputException("\"limit\" must be from 1 to " + MOST + ".");
    }
    return Objects.requireNonNullElse(limit, USUAL) + 1;
  }

  public long beforeNumber() {
    return parsed(Long::valueOf).orElse(Long.MAX_VALUE);
  }

  public @Nullable UUID beforeId() {
    return parsed(UUID::fromString).orElse(null);
  }

  public <T> Page<T> page(List<T> read, Function<T, Object> id) {
    if (read.size() < rowsToRead()) {
      return new Page<>(read, null);
    }
    List<T> rows = read.subList(0, rowsToRead() - 1);
    return new Page<>(rows, id.apply(rows.getLast()).toString());
  }

  private <T> Optional<T> parsed(Function<String, T> parser) {
    try {
      return Optional.ofNullable(cursor).filter(text -> !text.isEmpty()).map(parser);
    } catch (IllegalArgumentException e) {
      throw new BadInputException("\"cursor\" must be the \"next\" of an earlier page.", e);
    }
  }
}
