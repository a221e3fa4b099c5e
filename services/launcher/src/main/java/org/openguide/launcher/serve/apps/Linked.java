package org.openguide.launcher.serve.apps;

import org.openguide.launcher.serve.Service;
import org.openguide.launcher.serve.settings.FleetSettings;
import org.openguide.launcher.serve.settings.LinkSettings;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** What each service has that talks to others. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties({LinkSettings.class, FleetSettings.class})
class Linked {
  @Bean
  Links links(LinkSettings settings, Service self) {
    return new Links(settings, self);
  }
}
