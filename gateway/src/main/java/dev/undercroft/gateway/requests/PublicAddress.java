package dev.undercroft.gateway.requests;

import dev.undercroft.service.errors.ApiError;
import io.vertx.core.http.HttpHeaders;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The one address at which the world reaches this arena. */
@Singleton
public class PublicAddress {
  private final String url;

  PublicAddress(@ConfigProperty(name = "undercroft.public-url") String url) {
    this.url = url;
  }

  public String url() {
    return url;
  }

  public String scheme() {
    return url.startsWith("https:") ? "https" : "http";
  }

  /** The host, with its port unless that is the scheme's own. */
  public String authority() {
    return url.substring(url.indexOf("//") + 2);
  }

  /** Refuses a cross-origin request that would change something (CSRF). */
  public void requireOwnOrigin(Request request) {
    String origin = request.http().getHeader(HttpHeaders.ORIGIN);
    boolean own =
        origin == null
            || origin.equalsIgnoreCase(url)
            || origin.equalsIgnoreCase(
                scheme() + "://" + request.http().getHeader(HttpHeaders.HOST));
    if (!own && !request.onlyReads()) {
      throw ApiError.of(403, "A page of another origin may not change anything here.");
    }
  }
}
