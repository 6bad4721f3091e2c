package dev.undercroft.cli.bench.faults;

import dev.undercroft.cli.parts.App;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Http;
import dev.undercroft.cli.system.Waiting;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Calls the copies of the gateway in turn until one gives an answer that is no outage. */
final class Gateways {
  private static final Duration BETWEEN_TRIES = Duration.ofMillis(200);

  /** Shorter than a long pause, so that a retry can race with its first attempt. */
  private static final Duration FOR_AN_ANSWER = Duration.ofSeconds(4);

  private final List<Http> copies;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger retries = new AtomicInteger();
  private final Queue<String> crashes = new ConcurrentLinkedQueue<>();

  Gateways(RunningStack stack, String key) {
    copies =
        stack.copiesOf(App.GATEWAY).stream()
            .map(copy -> Http.at(stack.url(copy)).bearer(key).within(FOR_AN_ANSWER))
            .toList();
  }

  Http any() {
    return copies.get(Math.floorMod(next.getAndIncrement(), copies.size()));
  }

  Answer get(String path) {
    return insist(http -> http.get(path));
  }

  Answer post(String path, Object body) {
    String key = UUID.randomUUID().toString();
    return insist(http -> http.header("Idempotency-Key", key).post(path, body));
  }

  int retries() {
    return retries.get();
  }

  /** The answers with status 500: an outage is a 503. */
  List<String> crashes() {
    return List.copyOf(crashes);
  }

  private Answer insist(Function<Http, Answer> call) {
    long deadline = System.nanoTime() + RunningStack.PATIENCE.toNanos();
    String trouble = "";
    while (System.nanoTime() - deadline < 0) {
      try {
        Answer answer = call.apply(any());
        if (answer.status() < 500) {
          return answer;
        }
        trouble = answer.toString();
        if (answer.status() != 503) {
          crashes.add(trouble);
        }
      } catch (Failure noAnswer) {
        trouble = String.valueOf(noAnswer.getMessage());
      }
      retries.incrementAndGet();
      Waiting.sleep(BETWEEN_TRIES);
    }
    throw new Failure("a request is stuck: " + trouble);
  }
}
