package dev.undercroft.spectator.live;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.undercroft.cli.system.Http;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A viewer that reads server-sent events only when it is asked to. */
final class EventStream implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  record Sent(String name, String id, JsonNode data) {
    /** Such as "turn 3". */
    String label() {
      return id.isEmpty() ? name : name + " " + id;
    }
  }

  private final HttpURLConnection connection;
  private final BufferedReader lines;

  EventStream(Http http, String path) throws IOException {
    connection =
        (HttpURLConnection) URI.create(http.base() + path).toURL().openConnection(Proxy.NO_PROXY);
    http.headers().forEach(connection::setRequestProperty);
    connection.setReadTimeout(60_000);
    lines =
        new BufferedReader(
            new InputStreamReader(connection.getInputStream(), StandardCharsets.UTF_8));
  }

  /** Null once the stream has closed. */
  Sent next() throws IOException {
    Map<String, String> fields = new HashMap<>();
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (line.isEmpty() && !fields.isEmpty()) {
        return new Sent(
            fields.get("event"), fields.getOrDefault("id", ""), JSON.readTree(fields.get("data")));
      } else if (line.contains(": ")) {
        fields.put(line.substring(0, line.indexOf(':')), line.substring(line.indexOf(':') + 2));
      }
    }
    return null;
  }

  /** Reads up to the event of a turn. */
  void skipTo(int turn) throws IOException {
    Sent event = next();
    while (!event.id().equals(Integer.toString(turn))) {
      event = next();
    }
  }

  List<Sent> rest() throws IOException {
    List<Sent> events = new ArrayList<>();
    for (Sent event = next(); event != null; event = next()) {
      events.add(event);
    }
    return events;
  }

  @Override
  public void close() {
    connection.disconnect();
  }
}
