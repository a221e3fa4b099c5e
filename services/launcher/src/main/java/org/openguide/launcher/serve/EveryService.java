package org.openguide.launcher.serve;

import org.springframework.context.annotation.Configuration;

/** What every application has: each one that {@code serve} starts, and that of {@code up}. */
@Configuration(proxyBeanMethods = false)
public class EveryService {}
