package dev.undercroft.cli.bench.abuse;

import dev.undercroft.cli.bench.abuse.Period.Activity;
import dev.undercroft.cli.bench.abuse.Period.Due;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Http;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Watches one game on one stream, and times each turn from its action to its arrival. */
final class LiveViewer implements AutoCloseable {
  private static final HttpClient CLIENT = Visitors.newClient();
  private static final Duration PATIENCE = Duration.ofMinutes(1);
  private static final String ID = "id: ";

  private final ConcurrentNavigableMap<Integer, Due> unseen = new ConcurrentSkipListMap<>();
  private final CompletableFuture<HttpResponse<Void>> stream;
  private volatile boolean joined;
  private volatile boolean ended;

  LiveViewer(Http visitor, String gameId) {
    stream =
        CLIENT.sendAsync(
            visitor.request("/api/games/" + gameId + "/stream").build(),
            BodyHandlers.fromLineSubscriber(new Lines()));
  }

  void expect(int turn, Due due) {
    unseen.put(turn, due);
  }

  /** Fails unless the stream brings every turn and the ending. */
  void awaitEnding() {
    try {
      int status = stream.get(PATIENCE.toSeconds(), TimeUnit.SECONDS).statusCode();
      if (!ended || !unseen.isEmpty()) {
        throw new Failure("a live stream answered " + status + ", without the whole game");
      }
    } catch (ExecutionException e) {
      throw new Failure("a live stream broke", Objects.requireNonNullElse(e.getCause(), e));
    } catch (TimeoutException e) {
      throw new Failure("a live stream was a minute behind its game");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Failure("interrupted");
    }
  }

  @Override
  public void close() {
    stream.cancel(true);
  }

  /** A frame stands for all turns up to its own. Those before the viewer joined are not timed. */
  private void read(String line) {
    if (line.startsWith(ID)) {
      Map<Integer, Due> arrived =
          unseen.headMap(Integer.parseInt(line.substring(ID.length())), true);
      if (joined) {
        arrived.values().forEach(due -> due.done(Activity.VIEW));
      }
      arrived.clear();
      joined = true;
    } else if (line.equals("event: end")) {
      ended = true;
    }
  }

  /** The stream's future tells how it ended. */
  private final class Lines implements Flow.Subscriber<String> {
    @Override
    public void onSubscribe(Flow.Subscription subscription) {
      subscription.request(Long.MAX_VALUE);
    }

    @Override
    public void onNext(String line) {
      read(line);
    }

    @Override
    public void onError(Throwable cause) {}

    @Override
    public void onComplete() {}
  }
}
