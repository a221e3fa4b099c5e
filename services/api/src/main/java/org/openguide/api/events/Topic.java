package org.openguide.api.events;

import java.util.List;
import java.util.stream.Collectors;
import org.openguide.api.protocol.Word;

/** The entries that a webhook can ask for. */
public enum Topic implements Word {
  ALERT,
  SEARCH_ENDED,
  SPEECH;

  static List<Topic> of(Entry entry) {
    return switch (entry) {
      case Event event -> event.endsSearch() ? List.of(SEARCH_ENDED, SPEECH) : List.of(SPEECH);
      case Notice notice -> notice.alert() == null ? List.of() : List.of(ALERT);
    };
  }

  public static String stored(List<Topic> topics) {
    return topics.stream().distinct().sorted().map(Topic::name).collect(Collectors.joining(","));
  }
}
