package dev.undercroft.cli.bench.faults;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Waiting;
import dev.undercroft.views.wire.ActionJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Watches a game from its first turn to its end, resuming whenever the stream breaks. */
final class RecordingViewer {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Duration BETWEEN_TRIES = Duration.ofMillis(500);

  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  private final List<Evidence.Seen> seen = new ArrayList<>();

  private String event = "";
  private boolean ended;

  private RecordingViewer() {}

  /** Gives up, with what it has, on a stream that brings nothing new for minutes. */
  static List<Evidence.Seen> watch(Gateways gateways, String gameId)
      throws IOException, InterruptedException {
    var viewer = new RecordingViewer();
    long deadline = System.nanoTime() + RunningStack.PATIENCE.toNanos();
    while (!viewer.ended && System.nanoTime() - deadline < 0) {
      int before = viewer.turn();
      viewer.connect(
          gateways
              .any()
              .request("/api/games/" + gameId + "/stream")
              .header("Last-Event-ID", "" + before)
              .build());
      if (viewer.turn() > before) {
        deadline = System.nanoTime() + RunningStack.PATIENCE.toNanos();
      }
    }
    return viewer.seen;
  }

  private int turn() {
    return seen.isEmpty() ? 0 : seen.get(seen.size() - 1).turn();
  }

  private void connect(HttpRequest request) throws IOException, InterruptedException {
    HttpResponse<Stream<String>> answer;
    try {
      answer = CLIENT.send(request, HttpResponse.BodyHandlers.ofLines());
    } catch (IOException noAnswer) {
      Waiting.sleep(BETWEEN_TRIES);
      return;
    }
    try (Stream<String> body = answer.body()) {
      // A browser would wait on a silent stream for ever; closing it is what bounds this run.
      CompletableFuture.delayedExecutor(RunningStack.PATIENCE.toSeconds(), TimeUnit.SECONDS)
          .execute(body::close);
      String data = "";
      for (Iterator<String> all = body.iterator(); all.hasNext(); ) {
        String line = all.next();
        if (line.startsWith("event:")) {
          event = line.substring("event:".length()).strip();
        } else if (line.startsWith("data:")) {
          data = line.substring("data:".length());
        } else if (line.isEmpty() && !data.isEmpty()) {
          note(JSON.readTree(data));
          data = "";
        }
      }
    } catch (UncheckedIOException broken) {
      // The next connection resumes after the last whole event.
    }
    if (!ended) {
      Waiting.sleep(BETWEEN_TRIES);
    }
  }

  private void note(JsonNode data) {
    if (event.equals("end")) {
      ended = true;
    } else {
      seen.add(
          new Evidence.Seen(
              data.path("turn").asInt(),
              event.equals("turn") ? ActionJson.read(data.path("action")) : null));
    }
  }
}
