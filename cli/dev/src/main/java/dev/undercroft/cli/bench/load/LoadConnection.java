package dev.undercroft.cli.bench.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;
import java.util.Arrays;
import java.util.Locale;

/**
 * One kept-alive connection that posts and waits. The JDK's client would spend more on a request
 * than the arena does, on the cores that they share.
 */
public final class LoadConnection implements AutoCloseable {
  private static final int ANSWER_MILLIS = 30_000;
  private static final String LENGTH = "content-length:";
  private static final int STATUS_AT = "http/1.1 ".length();

  private final Socket socket;
  private final InputStream in;
  private final String head;
  private byte[] buffer = new byte[32 << 10];
  private int filled;

  public LoadConnection(String url, String key) throws IOException {
    URI server = URI.create(url);
    socket = new Socket(server.getHost(), server.getPort());
    socket.setTcpNoDelay(true);
    socket.setSoTimeout(ANSWER_MILLIS);
    in = socket.getInputStream();
    head =
        " HTTP/1.1\r\nHost: "
            + server.getAuthority()
            + "\r\nAuthorization: Bearer "
            + key
            + "\r\nContent-Type: application/json\r\nContent-Length: ";
  }

  /** Fails unless the answer's status is 200. */
  public void post(String path, String asciiBody) throws IOException {
    if (exchange(path, asciiBody) != 200) {
      throw new IOException(path + " answered " + lastAnswer());
    }
  }

  /** With its headers. */
  public String lastAnswer() {
    return new String(buffer, 0, filled, UTF_8);
  }

  /** Posts, and gives the answer's status. */
  public int exchange(String path, String asciiBody) throws IOException {
    socket
        .getOutputStream()
        .write(
            ("POST " + path + head + asciiBody.length() + "\r\n\r\n" + asciiBody).getBytes(UTF_8));
    filled = 0;
    int bodyStart = -1;
    while (bodyStart < 0) {
      fill();
      bodyStart = endOfHeaders();
    }
    String headers = new String(buffer, 0, bodyStart, UTF_8).toLowerCase(Locale.ROOT);
    int from = headers.indexOf(LENGTH) + LENGTH.length();
    int length = Integer.parseInt(headers.substring(from, headers.indexOf('\r', from)).strip());
    while (filled < bodyStart + length) {
      fill();
    }
    return Integer.parseInt(headers, STATUS_AT, STATUS_AT + 3, 10);
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }

  private void fill() throws IOException {
    if (filled == buffer.length) {
      buffer = Arrays.copyOf(buffer, filled * 2);
    }
    int count = in.read(buffer, filled, buffer.length - filled);
    if (count < 0) {
      throw new IOException("the server closed the connection");
    }
    filled += count;
  }

  private int endOfHeaders() {
    for (int i = 2; i < filled; i++) {
      if (buffer[i] == '\n' && buffer[i - 2] == '\n') {
        return i + 1;
      }
    }
    return -1;
  }
}
