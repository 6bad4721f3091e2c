package dev.undercroft.gateway.limits;

import io.netty.handler.ipfilter.IpFilterRuleType;
import io.netty.handler.ipfilter.IpSubnetFilterRule;
import io.netty.util.NetUtil;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Finds a request's client address. Only trusted proxies may name another one. */
@Singleton
public class ClientAddresses {
  private static final String FORWARDED_FOR = "X-Forwarded-For";
  private static final int IPV6_NETWORK_BYTES = 8;

  private final List<IpSubnetFilterRule> proxies;

  ClientAddresses(
      @ConfigProperty(name = "undercroft.trusted-proxies") Optional<List<String>> proxies) {
    this.proxies = proxies.orElse(List.of()).stream().map(ClientAddresses::network).toList();
  }

  public String of(HttpServerRequest request) {
    String peer = request.remoteAddress().hostAddress();
    if (proxies.isEmpty() && peer.indexOf(':') < 0) {
      return peer;
    }
    return of(peer, request.headers().getAll(FORWARDED_FOR));
  }

  /** Walks back from the peer for as long as each hop is a proxy of ours. */
  String of(String peer, List<String> forwardedFor) {
    InetAddress client = NetUtil.createInetAddressFromIpAddressString(peer);
    if (client == null) {
      return peer;
    }
    String[] hops = String.join(",", forwardedFor).split(",", -1);
    for (int i = hops.length - 1; i >= 0 && isProxy(client); i--) {
      InetAddress hop = NetUtil.createInetAddressFromIpAddressString(withoutPort(hops[i].strip()));
      if (hop == null) {
        break;
      }
      client = hop;
    }
    return client instanceof Inet6Address ? networkOf(client) : client.getHostAddress();
  }

  private boolean isProxy(InetAddress address) {
    var socket = new InetSocketAddress(address, 0);
    return proxies.stream().anyMatch(proxy -> proxy.matches(socket));
  }

  private static String withoutPort(String hop) {
    return hop.replaceFirst("^([0-9.]+|\\[.*\\]):[0-9]+$", "$1");
  }

  /** One IPv6 customer holds a whole /64. */
  private static String networkOf(InetAddress address) {
    byte[] bytes = address.getAddress();
    Arrays.fill(bytes, IPV6_NETWORK_BYTES, bytes.length, (byte) 0);
    return NetUtil.bytesToIpAddress(bytes);
  }

  private static IpSubnetFilterRule network(String text) {
    String[] parts = text.strip().split("/", 2);
    InetAddress address = NetUtil.createInetAddressFromIpAddressString(parts[0]);
    if (address == null || (parts.length == 2 && !parts[1].matches("[0-9]{1,3}"))) {
      throw new IllegalArgumentException(
          "UNDERCROFT_TRUSTED_PROXIES takes addresses and networks such as 10.0.0.0/8, not "
              + text);
    }
    int bits = parts.length == 2 ? Integer.parseInt(parts[1]) : address.getAddress().length * 8;
    return new IpSubnetFilterRule(address, bits, IpFilterRuleType.ACCEPT);
  }
}
