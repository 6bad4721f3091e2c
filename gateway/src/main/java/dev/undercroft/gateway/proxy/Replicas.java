package dev.undercroft.gateway.proxy;

import static java.util.Objects.requireNonNull;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The replicas of one service. An address that begins {@code dns+} stands for one replica at each
 * IP address of its host, so replicas that an orchestrator adds or moves are found.
 */
final class Replicas {
  private static final String BY_DNS = "dns+";

  private final List<String> urls;
  private final Map<String, List<Replica>> byUrl = new ConcurrentHashMap<>();
  private volatile List<Replica> current;

  /** Finds a host's IP addresses. */
  interface Resolver {
    List<String> addressesOf(String host) throws UnknownHostException;
  }

  Replicas(List<String> urls) {
    this.urls = urls.stream().map(String::strip).toList();
    this.urls.forEach(url -> byUrl.put(url, List.of(new Replica(withoutPrefix(url)))));
    current = all();
  }

  /** Never empty. */
  List<Replica> current() {
    return current;
  }

  boolean followsDns() {
    return urls.stream().anyMatch(url -> url.startsWith(BY_DNS));
  }

  static List<String> resolve(String host) throws UnknownHostException {
    return Arrays.stream(InetAddress.getAllByName(host)).map(InetAddress::getHostAddress).toList();
  }

  /** Blocks. A host that has no address just now keeps those that it had. */
  void refresh(Resolver resolver) {
    for (String url : urls) {
      if (url.startsWith(BY_DNS)) {
        var named = new Replica(withoutPrefix(url));
        try {
          byUrl.put(
              url,
              resolver.addressesOf(named.host()).stream()
                  .sorted()
                  .map(address -> known(named.at(address)))
                  .toList());
        } catch (UnknownHostException unknown) {
          // Calls to the old addresses fail and are held, which is all that can be done.
        }
      }
    }
    current = all();
  }

  /** A replica that stays keeps its record of failures. */
  private Replica known(Replica found) {
    return current.stream().filter(found::hasAddressOf).findFirst().orElse(found);
  }

  private List<Replica> all() {
    return urls.stream().flatMap(url -> requireNonNull(byUrl.get(url)).stream()).toList();
  }

  private static String withoutPrefix(String url) {
    return url.startsWith(BY_DNS) ? url.substring(BY_DNS.length()) : url;
  }
}
