package org.openguide.api.access;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openguide.api.protocol.Refusals;
import org.openguide.api.robots.Fleet;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Checks each call against what its route {@link Needs}, and keeps it within the caller's home. */
@Component
final class RouteGuard
    implements HandlerInterceptor, HandlerMethodArgumentResolver, WebMvcConfigurer {
  /** Stopping and talking are not among them, since an utterance may be a stop. */
  private static final Set<Permission> LIMITED =
      Set.of(Permission.EDIT, Permission.CARE, Permission.ADMIN);

  private final Fleet fleet;
  private final Attempts changes =
      new Attempts("changes", 600, Duration.ofMinutes(1), System::nanoTime);

  RouteGuard(Fleet fleet) {
    this.fleet = fleet;
  }

  static boolean isOurs(HandlerMethod route) {
    return route.getBeanType().getName().startsWith("org.openguide.");
  }

  @Override
  public boolean preHandle(
      HttpServletRequest request, HttpServletResponse response, Object handler) {
    if (!(handler instanceof HandlerMethod route)
        || !isOurs(route)
        || Permission.neededBy(route) == Permission.NONE) {
      return true;
    }
    Permission needed = Permission.neededBy(route);
    Caller caller = Caller.current().orElseThrow();
    checkHome(request, caller);
    if (!caller.may(needed)) {
      throw new ResponseStatusException(
          HttpStatus.FORBIDDEN, "That is only for " + needed.holders().replace('`', '"') + ".");
    }
    if (LIMITED.contains(needed) && !request.getMethod().equals("GET")) {
      changes.take(caller.tokenId().toString());
    }
    return true;
  }

  private void checkHome(HttpServletRequest request, Caller caller) {
    String path =
        String.valueOf(request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE));
    String id =
        request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE)
                instanceof Map<?, ?> variables
            ? String.valueOf(variables.get("id"))
            : "";
    if (path.startsWith("/api/v1/homes/") && !caller.home().equals(id)) {
      throw Refusals.noSuch("home");
    }
    if (path.startsWith("/api/v1/robots/")) {
      var _ = fleet.named(caller.home(), id);
    }
  }

  @Override
  public boolean supportsParameter(MethodParameter parameter) {
    return parameter.getParameterType() == Caller.class;
  }

  @Override
  public Caller resolveArgument(
      MethodParameter parameter,
      @Nullable ModelAndViewContainer view,
      NativeWebRequest request,
      @Nullable WebDataBinderFactory binders) {
    return Caller.current().orElseThrow();
  }

  @Override
  public void addInterceptors(InterceptorRegistry registry) {
    registry.addInterceptor(this);
  }

  @Override
  public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
    resolvers.add(this);
  }
}
