package dev.undercroft.cli.bench.abuse;

import dev.undercroft.cli.system.Http;
import java.net.http.HttpClient;

/**
 * Hands out callers that each count as an address of their own. All connect from loopback, which
 * the run's gateway trusts as a proxy, and name their address in a header.
 */
final class Visitors {
  private final Http gateway;
  private int count;

  Visitors(Http gateway) {
    this.gateway = gateway;
  }

  /** For callers that stream or drop an answer, which {@link Http} would read whole. */
  static HttpClient newClient() {
    return HttpClient.newBuilder()
        .version(HttpClient.Version.HTTP_1_1)
        .proxy(HttpClient.Builder.NO_PROXY)
        .build();
  }

  Http next() {
    return gateway.header("X-Forwarded-For", "127.0.1." + ++count);
  }
}
