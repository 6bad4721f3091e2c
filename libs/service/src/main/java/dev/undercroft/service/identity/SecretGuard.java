package dev.undercroft.service.identity;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undercroft.service.errors.ApiError;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Refuses requests without the gateway's secret. A service guards all but its health checks. The
 * gateway, which sets {@code undercroft.faces-public}, guards only the framework's {@code /q}.
 */
@Singleton
class SecretGuard {
  private static final int BEFORE_ALL_OTHER_FILTERS = 10_000;

  private final byte[] secret;
  private final Optional<byte[]> metricsAuthorization;
  private final boolean facesPublic;

  SecretGuard(
      @ConfigProperty(name = "undercroft.gateway-secret") String secret,
      @ConfigProperty(name = "undercroft.metrics-token") Optional<String> metricsToken,
      @ConfigProperty(name = "undercroft.faces-public", defaultValue = "false")
          boolean facesPublic) {
    this.secret = secret.getBytes(UTF_8);
    this.metricsAuthorization = metricsToken.map(token -> ("Bearer " + token).getBytes(UTF_8));
    this.facesPublic = facesPublic;
  }

  void install(@Observes Filters filters) {
    filters.register(this::check, BEFORE_ALL_OTHER_FILTERS);
  }

  private void check(RoutingContext request) {
    if (carriesSecret(request) || isOpen(request) || isScrape(request)) {
      request.next();
    } else if (facesPublic) {
      ApiError.of(404, "No such route.").send(request.response());
    } else {
      ApiError.of(403, "This service answers only the gateway.").send(request.response());
    }
  }

  private boolean carriesSecret(RoutingContext request) {
    String given = request.request().getHeader(GatewayHeaders.SECRET);
    return given != null && MessageDigest.isEqual(secret, given.getBytes(UTF_8));
  }

  /** Prometheus has a token of its own, which opens nothing but the metrics. */
  private boolean isScrape(RoutingContext request) {
    String given = request.request().getHeader("Authorization");
    return given != null
        && request.normalizedPath().equals("/q/metrics")
        && metricsAuthorization
            .filter(wanted -> MessageDigest.isEqual(wanted, given.getBytes(UTF_8)))
            .isPresent();
  }

  private boolean isOpen(RoutingContext request) {
    String path = request.normalizedPath() + "/";
    return facesPublic ? !path.startsWith("/q/") : path.startsWith("/q/health/");
  }
}
