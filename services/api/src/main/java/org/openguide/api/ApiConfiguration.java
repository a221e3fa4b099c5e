package org.openguide.api;

import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.scheduling.annotation.EnableScheduling;

/**
 * Offers the API, a {@code SearchListener} and a {@code FrameSink}. It needs a {@code DataSource},
 * a {@code Fleet} and the four services' boundaries. Boot's default user and its error pages are
 * left out.
 */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration(
    exclude = {UserDetailsServiceAutoConfiguration.class, ErrorMvcAutoConfiguration.class})
@EnableScheduling
@ComponentScan
public class ApiConfiguration {}
