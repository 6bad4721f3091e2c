package dev.undercroft.cli.bench.soak;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undercroft.cli.bench.stack.BenchArena;
import java.io.IOException;
import java.net.Socket;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.URI;

/** Begins requests and never finishes them. */
public record CarelessClient(String url, String key) {
  /** A viewer who closes the tab after the first event. */
  public void abandonStream(String gameId) throws IOException {
    try (Socket socket = send("GET /api/games/" + gameId + "/stream", "\r\n")) {
      if (socket.getInputStream().read() < 0) {
        throw new IOException("the stream closed before it began");
      }
    }
  }

  public Socket startLongPoll(String gameId) throws IOException {
    return send(
        "GET " + BenchArena.GAMES + "/" + gameId + "/wait?until=finished&timeout=50", "\r\n");
  }

  public Socket sendHalfTheHeaders(String gameId) throws IOException {
    return send("POST " + BenchArena.actionPath(gameId), "Content-Le");
  }

  public Socket sendHalfTheBody(String gameId) throws IOException {
    return send("POST " + BenchArena.actionPath(gameId), "Content-Length: 17\r\n\r\n{\"action\":");
  }

  /** Whether the server has hung up, with or without an answer. */
  public static boolean wasReleased(Socket socket) throws IOException {
    try (socket) {
      socket.setSoTimeout(100);
      socket.getInputStream().readAllBytes();
      return true;
    } catch (SocketTimeoutException stillOpen) {
      return false;
    } catch (SocketException reset) {
      return true;
    }
  }

  private Socket send(String request, String rest) throws IOException {
    URI server = URI.create(url);
    var socket = new Socket(server.getHost(), server.getPort());
    socket.setSoTimeout(30_000);
    socket
        .getOutputStream()
        .write(
            (request
                    + " HTTP/1.1\r\nHost: "
                    + server.getAuthority()
                    + "\r\nAuthorization: Bearer "
                    + key
                    + "\r\n"
                    + rest)
                .getBytes(UTF_8));
    return socket;
  }
}
