package org.openguide.api;

import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.scheduling.annotation.EnableScheduling;

/**
 * Offers the API and a {@code SearchListener}. It needs a {@code DataSource}, a {@code Fleet} and
 * the four services' boundaries.
 */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
@EnableScheduling
@ComponentScan
public class ApiConfiguration {}
