package org.openguide.launcher.monitor;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Set;
import org.springframework.boot.availability.AvailabilityChangeEvent;
import org.springframework.boot.availability.ReadinessState;
import org.springframework.context.ApplicationListener;
import org.springframework.core.Ordered;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Answers probes, which bring no token and use any host name. Readiness does not follow the
 * database or another service, since an api that is out of rotation cannot be told to stop.
 */
final class HealthPages extends OncePerRequestFilter
    implements ApplicationListener<AvailabilityChangeEvent<ReadinessState>>, Ordered {
  private volatile boolean ready;

  @Override
  public void onApplicationEvent(AvailabilityChangeEvent<ReadinessState> change) {
    ready = change.getState() == ReadinessState.ACCEPTING_TRAFFIC;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    switch (Set.of("GET", "HEAD").contains(request.getMethod()) ? request.getRequestURI() : "") {
      case "/health/live" -> answer(response, "live", true);
      case "/health/ready" -> answer(response, "ready", ready);
      default -> chain.doFilter(request, response);
    }
  }

  private static void answer(HttpServletResponse response, String name, boolean yes)
      throws IOException {
    response.setStatus(
        yes ? HttpServletResponse.SC_OK : HttpServletResponse.SC_SERVICE_UNAVAILABLE);
    response.setContentType("application/json");
    response.getWriter().write("{\"" + name + "\":" + yes + "}\n");
  }

  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }
}
