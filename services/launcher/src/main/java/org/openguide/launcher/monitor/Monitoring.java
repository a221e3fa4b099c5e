package org.openguide.launcher.monitor;

import java.util.Optional;
import org.openguide.contracts.search.SearchListener;
import org.openguide.launcher.serve.settings.MetricsSettings;
import org.springframework.beans.factory.BeanRegistrar;
import org.springframework.beans.factory.BeanRegistry;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

/**
 * Adds the health pages, the log of searches and, only where someone may read them, the metrics.
 */
public final class Monitoring implements BeanRegistrar {
  @Override
  public void register(BeanRegistry beans, Environment environment) {
    beans.registerBean(
        "searchLog", SearchListener.class, bean -> bean.supplier(_ -> new SearchLog()));
    beans.registerBean(HealthPages.class, bean -> bean.supplier(_ -> new HealthPages()));
    Optional<String> token =
        Binder.get(environment)
            .bindOrCreate("openguide.metrics", MetricsSettings.class)
            .givenToken();
    token.ifPresent(given -> Metrics.register(beans, given));
  }
}
