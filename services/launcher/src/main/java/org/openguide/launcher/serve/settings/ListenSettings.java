package org.openguide.launcher.serve.settings;

import java.net.InetAddress;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Where a service is reached.
 *
 * @param address The address to listen on. In a container, use 0.0.0.0.
 * @param port The HTTP port. By default 8080 for the api, then 8081 to 8085 for nlu, mapping,
 *     planner, gateway and robot.
 * @param publicUrl The api's address as browsers and phones know it, such as that of the proxy that
 *     adds HTTPS. It answers to that name and puts it in links.
 */
@ConfigurationProperties("openguide.listen")
public record ListenSettings(
    @DefaultValue("127.0.0.1") InetAddress address,
    @Nullable Integer port,
    @Nullable URI publicUrl) {
  public ListenSettings {
    Checks.port("openguide.listen.port", port);
    Checks.origin("openguide.listen.public-url", publicUrl);
  }
}
