package org.openguide.api.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.openguide.api.lan.OwnAddress;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.filter.OncePerRequestFilter;

/** Turns away other sites' pages, also those that have pointed their own name at this machine. */
final class OtherSitesFilter extends OncePerRequestFilter {
  private final OwnAddress address;

  OtherSitesFilter(OwnAddress address) {
    this.address = address;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    String host = request.getHeader(HttpHeaders.HOST);
    String origin = request.getHeader(HttpHeaders.ORIGIN);
    if (host == null || !address.answersTo(request.getServerName())) {
      response.sendError(
          HttpStatus.FORBIDDEN.value(),
          "This server does not answer to that name. Use " + address.origin() + ".");
    } else if (origin != null
        && !origin.equalsIgnoreCase(request.getScheme() + "://" + host)
        && !origin.equalsIgnoreCase(address.origin())) {
      response.sendError(
          HttpStatus.FORBIDDEN.value(), "Pages of other sites may not call this server.");
    } else {
      chain.doFilter(request, response);
    }
  }
}
