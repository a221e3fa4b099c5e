package org.openguide.launcher.monitor;

import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.openguide.contracts.search.SearchEvent;
import org.openguide.contracts.search.SearchListener;
import org.openguide.contracts.search.SearchState;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;

/** Logs each change in a search's state. What was asked and found is private, and stays out. */
final class SearchLog implements SearchListener {
  private static final Logger LOG = LoggerFactory.getLogger(SearchLog.class);

  private final Map<UUID, SearchState> open = new ConcurrentHashMap<>();

  @Override
  public void happened(SearchEvent event) {
    SearchState now = event.state();
    SearchState before =
        now.isFinal() ? open.remove(event.searchId()) : open.put(event.searchId(), now);
    if (before != now) {
      try (var _ = MDC.putCloseable("search", event.searchId().toString())) {
        LOG.info(
            "{}/{}: {}",
            event.robot().home(),
            event.robot().robot(),
            now.name().toLowerCase(Locale.ROOT));
      }
    }
  }
}
