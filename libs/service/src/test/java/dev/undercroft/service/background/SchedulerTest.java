package dev.undercroft.service.background;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.service.errors.ApiError;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SchedulerTest {
  private final Vertx vertx = Vertx.vertx();
  private final Scheduler scheduler = new Scheduler(vertx);
  private final AtomicInteger rounds = new AtomicInteger();

  @AfterEach
  void close() {
    vertx.close().toCompletionStage().toCompletableFuture().join();
  }

  @Test
  void aRoundThatThrowsIsFollowedByAnother() throws InterruptedException {
    var three = new CountDownLatch(3);
    scheduler.repeat(
        "Waiting",
        Duration.ZERO,
        () -> {
          three.countDown();
          throw ApiError.unavailable("Not yet.");
        });
    assertThat(three.await(30, SECONDS)).isTrue();
  }

  @Test
  void aTaskHurriesThroughItsBacklogAndThenRests() throws InterruptedException {
    var rested = new CountDownLatch(1);
    scheduler.repeatAtOwnPace(
        "Working",
        () -> {
          boolean backlog = rounds.incrementAndGet() < 50;
          if (!backlog) {
            rested.countDown();
          }
          return Uni.createFrom().item(backlog ? Duration.ZERO : Duration.ofHours(1));
        });
    assertThat(rested.await(30, SECONDS)).isTrue();
    letTimersFire(100);
    assertThat(rounds).hasValue(50);
  }

  @Test
  void workIsTriedUntilItIsDoneAndNeverAgain() throws InterruptedException {
    var done = new CountDownLatch(1);
    scheduler.untilDone(
        "Telling",
        () ->
            rounds.incrementAndGet() == 1
                ? Uni.createFrom().failure(ApiError.unavailable("Not yet."))
                : Uni.createFrom().voidItem().invoke(done::countDown));
    assertThat(done.await(30, SECONDS)).isTrue();
    letTimersFire(1500);
    assertThat(rounds).hasValue(2);
  }

  private void letTimersFire(long millis) {
    vertx.timer(millis).toCompletionStage().toCompletableFuture().join();
  }
}
