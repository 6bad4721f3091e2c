package dev.undercroft.gateway.proxy;

import dev.undercroft.service.identity.GatewayHeaders;
import io.vertx.core.MultiMap;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/** Copies the headers that may cross the gateway. */
final class Headers {
  private static final Set<String> OF_ONE_HOP =
      anyCase(
          "Connection",
          "Keep-Alive",
          "Transfer-Encoding",
          "Upgrade",
          "TE",
          "Trailer",
          "X-Request-Id");
  private static final Set<String> SET_ANEW =
      anyCase("Host", "Content-Length", "Expect", "Forwarded", "HTTP2-Settings");

  private Headers() {}

  static void copyFromService(MultiMap from, MultiMap to) {
    from.forEach(
        (name, value) -> {
          if (mayCross(name)) {
            to.add(name, value);
          }
        });
  }

  static void copyFromCaller(MultiMap from, MultiMap to) {
    from.forEach(
        (name, value) -> {
          if (mayCross(name) && !SET_ANEW.contains(name) && !begins(name, "X-Forwarded-")) {
            to.add(name, value);
          }
        });
  }

  private static boolean mayCross(String name) {
    return !OF_ONE_HOP.contains(name) && !begins(name, GatewayHeaders.PREFIX);
  }

  private static boolean begins(String name, String prefix) {
    return name.regionMatches(true, 0, prefix, 0, prefix.length());
  }

  private static Set<String> anyCase(String... names) {
    Set<String> set = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    Collections.addAll(set, names);
    return set;
  }
}
