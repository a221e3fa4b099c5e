package org.openguide.launcher.monitor;

import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.binder.jvm.JvmGcMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.logging.LogbackMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.core.instrument.config.MeterFilter;
import io.micrometer.core.instrument.distribution.DistributionStatisticConfig;
import io.micrometer.core.instrument.observation.DefaultMeterObservationHandler;
import io.micrometer.observation.ObservationRegistry;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import jakarta.servlet.Filter;
import java.util.List;
import java.util.stream.DoubleStream;
import org.springframework.beans.factory.BeanRegistry;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.core.Ordered;
import org.springframework.web.filter.ServerHttpObservationFilter;

/** The process's meters, by the names that Spring Boot's dashboards expect. */
final class Metrics implements AutoCloseable {
  private static final double[] REQUEST_BUCKET_NANOS =
      DoubleStream.of(5, 10, 25, 50, 100, 250, 1000, 5000).map(millis -> millis * 1e6).toArray();

  private final PrometheusMeterRegistry meters =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final JvmGcMetrics collections = new JvmGcMetrics();
  private final LogbackMetrics logs = new LogbackMetrics();

  private Metrics() {
    meters.config().meterFilter(new RequestBuckets());
    List.of(
            collections,
            logs,
            new JvmMemoryMetrics(),
            new JvmThreadMetrics(),
            new ProcessorMetrics(),
            new UptimeMetrics())
        .forEach(binder -> binder.bindTo(meters));
  }

  static void register(BeanRegistry beans, String token) {
    var metrics = new Metrics();
    beans.registerBean(Metrics.class, bean -> bean.supplier(_ -> metrics));
    beans.registerBean(SearchMeters.class, bean -> bean.supplier(_ -> new SearchMeters()));
    beans.registerBean(
        ServiceMeters.class, bean -> bean.supplier(_ -> new ServiceMeters(metrics.meters)));
    first(beans, "metricsPage", new MetricsPage(token, metrics.meters::scrape));
    first(beans, "requestTimer", metrics.requestTimer());
  }

  private static void first(BeanRegistry beans, String name, Filter filter) {
    var registration = new FilterRegistrationBean<>(filter);
    registration.setOrder(Ordered.HIGHEST_PRECEDENCE + 1);
    beans.registerBean(
        name, FilterRegistrationBean.class, bean -> bean.supplier(_ -> registration));
  }

  private Filter requestTimer() {
    ObservationRegistry observations = ObservationRegistry.create();
    observations
        .observationConfig()
        .observationHandler(
            new DefaultMeterObservationHandler(
                meters, DefaultMeterObservationHandler.IgnoredMeters.LONG_TASK_TIMER));
    return new ServerHttpObservationFilter(observations);
  }

  @Override
  public void close() {
    collections.close();
    logs.close();
    meters.close();
  }

  private static final class RequestBuckets implements MeterFilter {
    @Override
    public DistributionStatisticConfig configure(Meter.Id id, DistributionStatisticConfig usual) {
      return id.getName().equals("http.server.requests")
          ? DistributionStatisticConfig.builder()
              .serviceLevelObjectives(REQUEST_BUCKET_NANOS)
              .build()
              .merge(usual)
          : usual;
    }
  }
}
