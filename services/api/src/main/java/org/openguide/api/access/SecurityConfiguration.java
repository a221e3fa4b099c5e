package org.openguide.api.access;

import static org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher.pathPattern;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.openguide.api.lan.OwnAddress;
import org.openguide.api.robots.Fleet;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.firewall.RequestRejectedHandler;
import org.springframework.security.web.header.HeaderWriterFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/**
 * Lets in the pages' files, the few open routes, and whoever has a token. {@link RouteGuard} does
 * the rest.
 */
@Configuration(proxyBeanMethods = false)
class SecurityConfiguration {
  private static final Pattern FILES =
      Pattern.compile("/|/v3/api-docs(/swagger-config)?|/(?!api/)[\\w./-]+\\.\\w+");
  private static final String CONTENT_POLICY =
      "default-src 'self'; img-src 'self' blob: data:; media-src 'self' blob:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  @Bean
  SecurityFilterChain doorChecks(
      HttpSecurity http,
      Tokens tokens,
      Fleet fleet,
      OwnAddress address,
      @Qualifier("requestMappingHandlerMapping") RequestMappingHandlerMapping routes) {
    return http
        // No cookie is set or read, so another site's page has nothing to borrow.
        .csrf(AbstractHttpConfigurer::disable)
        .sessionManagement(
            sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
        .logout(AbstractHttpConfigurer::disable)
        .requestCache(AbstractHttpConfigurer::disable)
        .headers(
            headers ->
                headers
                    .addHeaderWriter(SecurityConfiguration::limitContent)
                    .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.NO_REFERRER))
                    // With it, a browser would let nobody accept the server's own certificate.
                    .httpStrictTransportSecurity(strict -> strict.disable()))
        .addFilterAfter(new OtherSitesFilter(address), HeaderWriterFilter.class)
        .addFilterBefore(
            new BearerFilter(tokens, fleet.homes()), AnonymousAuthenticationFilter.class)
        .authorizeHttpRequests(
            requests ->
                requests
                    .requestMatchers(SecurityConfiguration::asksForFile)
                    .permitAll()
                    .requestMatchers(openRoutes(routes))
                    .permitAll()
                    .anyRequest()
                    .authenticated())
        .exceptionHandling(
            refusals ->
                refusals.authenticationEntryPoint((_, response, _) -> askForToken(response)))
        .build();
  }

  @Bean
  RequestRejectedHandler oddRequests() {
    return (_, response, _) -> response.sendError(HttpStatus.BAD_REQUEST.value());
  }

  /** The page that tries the API carries styles of its own. */
  private static void limitContent(HttpServletRequest request, HttpServletResponse response) {
    String styles =
        request.getRequestURI().startsWith("/swagger-ui/")
            ? "; style-src 'self' 'unsafe-inline'"
            : "";
    response.setHeader("Content-Security-Policy", CONTENT_POLICY + styles);
  }

  private static boolean asksForFile(HttpServletRequest request) {
    return Set.of("GET", "HEAD").contains(request.getMethod())
        && FILES.matcher(request.getRequestURI()).matches();
  }

  private static RequestMatcher[] openRoutes(RequestMappingHandlerMapping routes) {
    List<RequestMatcher> open = new ArrayList<>();
    routes
        .getHandlerMethods()
        .forEach(
            (mapping, route) -> {
              if (RouteGuard.isOurs(route) && Permission.neededBy(route) == Permission.NONE) {
                for (RequestMethod method : mapping.getMethodsCondition().getMethods()) {
                  mapping
                      .getPatternValues()
                      .forEach(path -> open.add(pathPattern(method.asHttpMethod(), path)));
                }
              }
            });
    return open.toArray(RequestMatcher[]::new);
  }

  private static void askForToken(HttpServletResponse response) throws IOException {
    response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
    response.sendError(
        HttpStatus.UNAUTHORIZED.value(),
        "A valid bearer token is needed. Sign in, or make one with \"openguide token\".");
  }
}
