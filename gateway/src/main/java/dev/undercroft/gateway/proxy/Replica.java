package dev.undercroft.gateway.proxy;

import io.vertx.core.http.RequestOptions;
import java.net.URI;
import java.time.Duration;

/** One running replica of a service. */
public final class Replica {
  private final String host;
  private final int port;
  private final boolean tls;
  private volatile long avoidedUntil = System.nanoTime();

  Replica(String url) {
    URI uri = URI.create(url.strip());
    if (uri.getHost() == null) {
      throw new IllegalArgumentException(
          "A service's address looks like http://host:port, not " + url);
    }
    this.host = uri.getHost();
    this.tls = "https".equals(uri.getScheme());
    this.port = uri.getPort() >= 0 ? uri.getPort() : tls ? 443 : 80;
  }

  private Replica(String host, int port, boolean tls) {
    this.host = host;
    this.port = port;
    this.tls = tls;
  }

  String host() {
    return host;
  }

  Replica at(String otherHost) {
    return new Replica(otherHost, port, tls);
  }

  boolean hasAddressOf(Replica other) {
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
