package dev.undercroft.gateway.proxy;

import io.vertx.core.http.RequestOptions;
import java.net.URI;
import java.time.Duration;

/** One running copy of a service. */
public final class Copy {
  private final String host;
  private final int port;
  private final boolean tls;
  private volatile long avoidedUntil = System.nanoTime();

  Copy(String url) {
    URI uri = URI.create(url.strip());
    if (uri.getHost() == null) {
      throw new IllegalArgumentException(
          "A service's address looks like http://host:port, not " + url);
    }
    this.host = uri.getHost();
    this.tls = "https".equals(uri.getScheme());
    this.port = uri.getPort() >= 0 ? uri.getPort() : tls ? 443 : 80;
  }

  private Copy(String host, int port, boolean tls) {
    this.host = host;
    this.port = port;
    this.tls = tls;
  }

  String host() {
    return host;
  }

  Copy at(String otherHost) {
    return new Copy(otherHost, port, tls);
  }

  boolean hasAddressOf(Copy other) {
    return host.equals(other.host) && port == other.port;
  }

  RequestOptions address() {
    return new RequestOptions().setHost(host).setPort(port).setSsl(tls);
  }

  void avoidFor(Duration time) {
    avoidedUntil = System.nanoTime() + time.toNanos();
  }

  boolean isAvoided() {
    return System.nanoTime() - avoidedUntil < 0;
  }
}
