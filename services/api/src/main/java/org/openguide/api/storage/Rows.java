package org.openguide.api.storage;

import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.SimplePropertyRowMapper;

/** Reads rows into records. */
public final class Rows {
  private Rows() {}

  /**
   * Fills each component from the column of its name. Unlike a query by class, it promises no
   * nulls.
   */
  public static <T> RowMapper<T> as(Class<T> type) {
    return new SimplePropertyRowMapper<>(type);
  }
}
