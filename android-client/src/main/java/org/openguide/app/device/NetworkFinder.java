package org.openguide.app.device;

import android.content.Context;
import android.net.nsd.NsdManager;
import android.net.nsd.NsdServiceInfo;
import android.net.wifi.WifiManager;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;
import org.openguide.app.link.Finder;
import org.openguide.app.time.Scheduler;

/** Finds servers by DNS-SD. */
public final class NetworkFinder implements Finder {
  private static final String SERVICE = "_openguide._tcp";

  private final Context context;
  private final Scheduler scheduler;

  public NetworkFinder(Context context, Scheduler scheduler) {
    this.context = context;
    this.scheduler = scheduler;
  }

  @Override
  public Runnable search(Consumer<HttpUrl> found) {
    NsdManager network = Managers.get(context, NsdManager.class);
    // Without it, many phones drop multicast packets to save power.
    WifiManager.MulticastLock lock =
        Managers.get(context, WifiManager.class).createMulticastLock(SERVICE);
    lock.acquire();
    var search = new Search(network, found);
    network.discoverServices(SERVICE, NsdManager.PROTOCOL_DNS_SD, search);
    return () -> {
      lock.release();
      search.end();
    };
  }

  private final class Search implements NsdManager.DiscoveryListener {
    private final NsdManager network;
    private final Consumer<HttpUrl> found;

    /** Older phones resolve one name at a time. That one is at the head. */
    private final Deque<NsdServiceInfo> unresolved = new ArrayDeque<>();

    private boolean over;

    Search(NsdManager network, Consumer<HttpUrl> found) {
      this.network = network;
      this.found = found;
    }

    void end() {
      over = true;
      try {
        network.stopServiceDiscovery(this);
      } catch (IllegalArgumentException expected) {
        // It never began.
      }
    }

    @Override
    public void onServiceFound(NsdServiceInfo service) {
      scheduler.execute(
          () -> {
            unresolved.add(service);
            if (unresolved.size() == 1) {
              resolveNext();
            }
          });
    }

    private void resolveNext() {
      if (over || unresolved.isEmpty()) {
        return;
      }
      network.resolveService(
          unresolved.element(),
          new NsdManager.ResolveListener() {
            @Override
            public void onServiceResolved(NsdServiceInfo service) {
              scheduler.execute(() -> resolved(origin(service)));
            }

            @Override
            public void onResolveFailed(NsdServiceInfo service, int error) {
              scheduler.execute(() -> resolved(null));
            }
          });
    }

    private void resolved(@Nullable HttpUrl origin) {
      unresolved.remove();
      if (origin != null && !over) {
        found.accept(origin);
      }
      resolveNext();
    }

    private static @Nullable HttpUrl origin(NsdServiceInfo service) {
      InetAddress host = service.getHost();
      if (host == null) {
        return null;
      }
      String address = host.getHostAddress();
      return HttpUrl.parse(
          "https://"
              + (host instanceof Inet6Address ? "[" + address + "]" : address)
              + ":"
              + service.getPort());
    }

    @Override
    public void onServiceLost(NsdServiceInfo service) {}

    @Override
    public void onDiscoveryStarted(String type) {}

    @Override
    public void onDiscoveryStopped(String type) {}

    @Override
    public void onStartDiscoveryFailed(String type, int error) {}

    @Override
    public void onStopDiscoveryFailed(String type, int error) {}
  }
}
