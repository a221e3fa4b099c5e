package org.openguide.launcher.serve;

import org.openguide.launcher.monitor.Monitoring;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/** What every application has: each one that {@code serve} starts, and that of {@code up}. */
@Configuration(proxyBeanMethods = false)
@Import(Monitoring.class)
public class EveryService {}
