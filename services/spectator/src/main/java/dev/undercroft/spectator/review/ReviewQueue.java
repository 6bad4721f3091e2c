package dev.undercroft.spectator.review;

import dev.undercroft.review.Review;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.identity.GatewayHeaders;
import dev.undercroft.service.storage.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The reviews that were asked for, waiting or finished, which all copies of the service share. It
 * uses SQL, because each step must check and write atomically.
 */
@Singleton
class ReviewQueue {
  static final int MAX_EACH = 4;
  static final int MAX_OF_GUESTS = 50;
  static final int MAX_IN_ALL = 200;
  static final Duration LEASE = Duration.ofSeconds(15);

  private static final int RETRY_SECONDS = 10;

  private static final String FIND =
      """
      select review, failure, lease_until > now() as running, case when finished_at is null then (
        select count(*) from reviews other where version = $2 and finished_at is null
          and (other.round, other.asked_at) < (own.round, own.asked_at)) else 0 end as ahead
      from reviews own where game_id = $1 and version = $2
      """;

  /** A newcomer joins the round after the current one, so every round comes to an end. */
  private static final String ADD =
      """
      with waiting as (
        select count(*) as everyone, count(*) filter (where payer = $3) as own,
          count(*) filter (where starts_with(payer, $5) and starts_with($3, $5)) as guests,
          greatest(0, min(round), max(round) filter (where payer = $3)) + 1 as round
        from reviews where version = $2 and finished_at is null),
      added as (
        insert into reviews (game_id, version, payer, owed_micros, round)
        select $1, $2, $3, $4, round from waiting where own < $6 and guests < $7 and everyone < $8
        on conflict do nothing returning 1)
      select own, guests, everyone, exists (select from added) as added from waiting
      """;

  private static final String CLAIM =
      """
      update reviews set attempts = attempts + 1, lease_until = now() + make_interval(secs => $2)
      where (game_id, version) = (
        select game_id, version from reviews
        where version = $1 and finished_at is null and lease_until < now()
        order by round, asked_at limit 1 for update skip locked)
      returning game_id, attempts
      """;

  /** The count of attempts fences off a copy whose lease another has taken over. */
  private static final String HELD =
      " where game_id = $1 and version = $2 and attempts = $3 and finished_at is null";

  private static final String RENEW =
      "update reviews set lease_until = now() + make_interval(secs => $4)" + HELD + " returning 1";

  private static final String FINISH =
      """
      with outdated as (delete from reviews where game_id = $1 and version < $2 and payer is null)
      update reviews
      set finished_at = now(), review = $4, failure = $5, owed_micros = owed_micros + $6
      """
          + HELD;

  private static final String COLLECT =
      """
      with paid as (
        update reviews set payer = null where payer = $1 and finished_at is not null
        returning owed_micros)
      select coalesce(sum(greatest(0, owed_micros)), 0)::bigint from paid
      """;

  /** A payer may be a visitor's address, which is not kept. A failure may be tried again. */
  private static final String TIDY =
      """
      with retried as (
        delete from reviews where failure is not null and finished_at < now() - interval '1 day'),
      stranded as (
        delete from reviews where finished_at is null and asked_at < now() - interval '1 day')
      update reviews set payer = null
      where payer is not null and review is not null and finished_at < now() - interval '1 day'
      """;

  /** It has a review, a failure, or neither yet. */
  record Entry(@Nullable String review, @Nullable String failure, boolean running, int ahead) {}

  record Job(UUID gameId, int attempt) {}

  private final Sql sql;
  private final int version;

  @Inject
  ReviewQueue(Sql sql) {
    this(sql, Review.VERSION);
  }

  ReviewQueue(Sql sql, int version) {
    this.sql = sql;
    this.version = version;
  }

  Uni<Optional<Entry>> find(UUID gameId) {
    return sql.first(
        row ->
            new Entry(
                row.getString("review"),
                row.getString("failure"),
                row.getBoolean("running"),
                row.getInteger("ahead")),
        FIND,
        gameId,
        version);
  }

  /** False if it was there already. Fails with a 429 or 503 if there is no room. */
  Uni<Boolean> add(UUID gameId, String payer, Duration deposit) {
    return sql.first(
            row -> row,
            ADD,
            gameId,
            version,
            payer,
            -micros(deposit),
            GatewayHeaders.GUEST_PAYER,
            MAX_EACH,
            MAX_OF_GUESTS,
            MAX_IN_ALL)
        .map(Optional::orElseThrow)
        .invoke(ReviewQueue::requireRoom)
        .map(row -> row.getBoolean("added"));
  }

  private static void requireRoom(Row waiting) {
    if (waiting.getInteger("own") >= MAX_EACH) {
      throw ApiError.of(429, "You have " + MAX_EACH + " reviews waiting already.")
          .with("budget", "atOnce")
          .retryAfter(RETRY_SECONDS);
    }
    if (waiting.getInteger("guests") >= MAX_OF_GUESTS
        || waiting.getInteger("everyone") >= MAX_IN_ALL) {
      throw ApiError.of(503, "Too many reviews are waiting. Try again shortly.")
          .retryAfter(RETRY_SECONDS);
    }
  }

  /** The next review that no copy is making, for as long as its lease is renewed. */
  Uni<Optional<Job>> claim() {
    return sql.first(
        row -> new Job(row.getUUID("game_id"), row.getInteger("attempts")),
        CLAIM,
        version,
        LEASE.toSeconds());
  }

  /** False if the job is no longer this copy's. */
  Uni<Boolean> renew(Job job) {
    return sql.first(row -> row, RENEW, job.gameId(), version, job.attempt(), LEASE.toSeconds())
        .map(Optional::isPresent);
  }

  Uni<Void> finish(Job job, String review, Duration cpu) {
    return sql.run(FINISH, job.gameId(), version, job.attempt(), review, null, micros(cpu));
  }

  Uni<Void> fail(Job job, String failure, Duration cpu) {
    return sql.run(FINISH, job.gameId(), version, job.attempt(), null, failure, micros(cpu));
  }

  /** What a payer's finished reviews took beyond their deposits. Each is counted once. */
  Uni<Duration> collect(String payer) {
    return sql.first(row -> Duration.ofNanos(1000 * row.getLong(0)), COLLECT, payer)
        .map(Optional::orElseThrow);
  }

  Uni<Void> tidy() {
    return sql.run(TIDY);
  }

  private static long micros(Duration time) {
    return time.toNanos() / 1000;
  }
}
