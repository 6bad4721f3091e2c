package dev.undercroft.spectator.review;

import static dev.undercroft.service.background.Workers.await;
import static dev.undercroft.testing.ServiceUnderTest.query;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.storage.Sql;
import dev.undercroft.spectator.review.ReviewQueue.Entry;
import dev.undercroft.spectator.review.ReviewQueue.Job;
import dev.undercroft.testing.ServiceUnderTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each test has a version of its own, whose reviews the service's worker leaves alone. */
@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class ReviewQueueTest {
  private static final AtomicInteger VERSIONS = new AtomicInteger(1000);
  private static final Duration SECOND = Duration.ofSeconds(1);

  @Inject Sql sql;

  private final int version = VERSIONS.addAndGet(2);
  private final UUID agent = UUID.randomUUID();
  private ReviewQueue queue;

  @BeforeEach
  void open() {
    queue = new ReviewQueue(sql, version);
    query("insert into agents (id, name) values (?, 'queued')", agent);
  }

  @AfterEach
  void deleteGames() {
    query("delete from games where agent_id = ?", agent);
    assertThat(query("select from reviews where version = ?", version)).isEmpty();
  }

  @Test
  void ofManyCopiesAtOnceOneAddsAReviewAndOneClaimsIt() {
    UUID game = game();

    assertThat(atOnce(() -> queue.add(game, "a", SECOND))).containsOnlyOnce(true);
    assertThat(atOnce(queue::claim)).containsOnlyOnce(Optional.of(new Job(game, 1)));
    assertThat(await(queue.find(game))).contains(new Entry(null, null, true, 0));
  }

  @Test
  void aCopyThatLostItsLeaseStoresNothing() {
    UUID game = added("a");
    Job stalled = claimed();
    assertThat(await(queue.renew(stalled))).isTrue();
    query("update reviews set lease_until = now() - interval '1 s' where game_id = ?", game);
    Job second = claimed();

    assertThat(await(queue.renew(stalled))).isFalse();
    await(queue.fail(stalled, "stopped", SECOND));
    await(queue.finish(second, "{}", SECOND));

    assertThat(await(queue.find(game))).map(Entry::review).contains("{}");
    assertThat(await(queue.claim())).isEmpty();
  }

  @Test
  void payersTakeTurns() {
    List<UUID> eager = Stream.generate(() -> added("eager")).limit(4).toList();
    UUID late = added("late");

    assertThat(await(queue.find(late))).map(Entry::ahead).contains(2);
    assertThat(Stream.generate(this::claimed).limit(5).map(Job::gameId))
        .containsExactly(eager.get(0), eager.get(1), late, eager.get(2), eager.get(3));
  }

  @Test
  void aPayerAllGuestsAndEveryoneEachHaveABound() {
    for (int i = 0; i < ReviewQueue.MAX_OF_GUESTS; i++) {
      added("address:" + i / ReviewQueue.MAX_EACH);
    }
    assertRefused("address:0", 429);
    assertRefused("address:new", 503);

    for (int i = ReviewQueue.MAX_OF_GUESTS; i < ReviewQueue.MAX_IN_ALL; i++) {
      added("account:" + i);
    }
    assertRefused("account:new", 503);
    await(queue.finish(claimed(), "{}", SECOND));
    added("account:new");
  }

  @Test
  void whatAReviewTookBeyondItsDepositIsCollectedOnce() {
    String payer = "account:" + agent;
    added(payer);
    added(payer);
    assertThat(await(queue.collect(payer))).isZero();

    await(queue.finish(claimed(), "{}", Duration.ofSeconds(5)));
    await(queue.fail(claimed(), "too heavy", Duration.ofMillis(1)));

    assertThat(await(queue.collect("another"))).isZero();
    assertThat(await(queue.collect(payer))).hasSeconds(4);
    assertThat(await(queue.collect(payer))).isZero();
  }

  @Test
  void aNewVersionMakesItsOwnReviewAndThenDropsTheOld() {
    UUID game = added("old");
    await(queue.finish(claimed(), "old", SECOND));
    await(queue.collect("old"));
    var next = new ReviewQueue(sql, version + 1);
    assertThat(await(next.find(game))).isEmpty();

    await(next.add(game, "a", SECOND));
    assertThat(await(queue.claim())).isEmpty();
    await(next.finish(await(next.claim()).orElseThrow(), "new", SECOND));

    assertThat(await(next.find(game))).map(Entry::review).contains("new");
    assertThat(await(queue.find(game))).isEmpty();
  }

  @Test
  void afterADayAPayerIsForgottenAndAFailureMayBeTriedAgain() {
    UUID made = added("address:203.0.113.1");
    UUID failed = added("address:203.0.113.1");
    await(queue.finish(claimed(), "{}", SECOND));
    await(queue.fail(claimed(), "broken", SECOND));
    await(queue.tidy());
    assertThat(await(queue.find(failed))).isPresent();

    query("update reviews set finished_at = now() - interval '25 h' where version = ?", version);
    await(queue.tidy());

    assertThat(await(queue.find(failed))).isEmpty();
    assertThat(query("select from reviews where game_id = ? and payer is null", made)).hasSize(1);
  }

  private void assertRefused(String payer, int status) {
    assertThatExceptionOfType(ApiError.class)
        .isThrownBy(() -> added(payer))
        .extracting(ApiError::status)
        .isEqualTo(status);
  }

  private static <T> List<T> atOnce(Supplier<Uni<T>> step) {
    return await(Uni.join().all(Stream.generate(step).limit(8).toList()).andFailFast());
  }

  private Job claimed() {
    return await(queue.claim()).orElseThrow();
  }

  private UUID added(String payer) {
    UUID game = game();
    assertThat(await(queue.add(game, payer, SECOND))).isTrue();
    return game;
  }

  private UUID game() {
    UUID id = UUID.randomUUID();
    await(
        sql.run(
            """
            insert into games (id, agent_id, ruleset, title, human, ranked, seed_hash, started_at)
            values ($1, $2, 'calm@1', '', false, false, '', now())""",
            id,
            agent));
    return id;
  }
}
