package org.openguide.app.link;

import java.util.function.Consumer;
import okhttp3.HttpUrl;

/** Looks for servers on the local network. Anyone there can claim to be one. */
public interface Finder {
  /** Reports each origin on the app's thread, until the result is run. */
  Runnable search(Consumer<HttpUrl> found);
}
