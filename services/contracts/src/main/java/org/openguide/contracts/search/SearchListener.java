package org.openguide.contracts.search;

/** Hears every search's events, in order. The last event of a search has a final state. */
public interface SearchListener {
  void happened(SearchEvent event);
}
