package dev.undercroft.cli.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Requests to one server with fixed headers. A body is sent as it is if it is a string or bytes,
 * and as JSON otherwise. No answer at all is a {@link Failure}.
 */
public record Http(
    String base,
    Map<String, String> headers,
    Duration timeout,
    Consumer<HttpResponse<byte[]>> observer) {
  static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .executor(Runnable::run)
          .build();

  public static Http at(String base) {
    return new Http(
        base, Map.of("Content-Type", "application/json"), Duration.ofSeconds(60), response -> {});
  }

  public Http header(String name, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(name, value);
    return new Http(base, Map.copyOf(more), timeout, observer);
  }

  public Http bearer(String token) {
    return header("Authorization", "Bearer " + token);
  }

  public Http within(Duration limit) {
    return new Http(base, headers, limit, observer);
  }

  /** The same requests, to another server. */
  public Http movedTo(String otherBase) {
    return new Http(otherBase, headers, timeout, observer);
  }

  /** The observer sees each answer before the caller does, and may throw. */
  public Http observedBy(Consumer<HttpResponse<byte[]>> newObserver) {
    return new Http(base, headers, timeout, newObserver);
  }

  public Answer get(String path) {
    return send("GET", path, "");
  }

  public Answer post(String path, Object body) {
    return send("POST", path, body);
  }

  public Answer put(String path, Object body) {
    return send("PUT", path, body);
  }

  public Answer delete(String path) {
    return send("DELETE", path, "");
  }

  public Answer send(String method, String path, Object body) {
    try {
      HttpRequest request =
          request(path).method(method, BodyPublishers.ofByteArray(bytes(body))).build();
      HttpResponse<byte[]> response = CLIENT.send(request, BodyHandlers.ofByteArray());
      observer.accept(response);
      return new Answer(response);
    } catch (IOException e) {
      throw new Failure(method + " " + base + path + " got no answer", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Failure(method + " " + base + path + " was interrupted");
    }
  }

  /** Whether a GET is answered with 200. */
  public boolean answers(String path) {
    try {
      return get(path).status() == 200;
    } catch (Failure noAnswer) {
      return false;
    }
  }

  /** The start of a request, for callers that stream the answer with a client of their own. */
  public HttpRequest.Builder request(String path) {
    HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(base + path)).timeout(timeout);
    headers.forEach(request::header);
    return request;
  }

  private static byte[] bytes(Object body) throws IOException {
    if (body instanceof byte[] bytes) {
      return bytes;
    }
    return body instanceof String text ? text.getBytes(UTF_8) : JSON.writeValueAsBytes(body);
  }
}
