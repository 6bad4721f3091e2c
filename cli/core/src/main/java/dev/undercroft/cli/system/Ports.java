package dev.undercroft.cli.system;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** Free ports on this machine. */
public final class Ports {
  public static final String LOOPBACK = "127.0.0.1";

  // Below the range of outgoing connections, so none can take a port while its server restarts.
  private static final int FIRST = 20_000;
  private static final int LAST = 32_000;
  private static final int TRIES = 1000;
  private static final Set<Integer> GIVEN = new HashSet<>();

  private Ports() {}

  /** A loopback port that is free now, and that this process has not been given before. */
  public static synchronized int free() {
    IOException refusal = new IOException("all are taken");
    for (int i = 0; i < TRIES; i++) {
      int port = ThreadLocalRandom.current().nextInt(FIRST, LAST);
      try {
        tryToListen(LOOPBACK, port);
        if (GIVEN.add(port)) {
          return port;
        }
      } catch (IOException e) {
        refusal = e;
      }
    }
    throw new Failure("found no free port from " + FIRST + " to " + LAST, refusal);
  }

  public static void tryToListen(String host, int port) throws IOException {
    try (ServerSocket socket = new ServerSocket()) {
      socket.setReuseAddress(true);
      socket.bind(new InetSocketAddress(host, port));
    }
  }
}
