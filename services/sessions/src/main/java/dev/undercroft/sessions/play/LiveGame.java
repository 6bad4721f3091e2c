package dev.undercroft.sessions.play;

import static java.util.Objects.requireNonNullElse;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.ActionCodec;
import dev.undercroft.engine.DungeonCodec;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.Track;
import dev.undercroft.events.CallTotals;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.identity.GatewayHeaders;
import dev.undercroft.service.storage.Sql;
import dev.undercroft.sessions.games.GameStore.Deadlines;
import dev.undercroft.sessions.games.StoredGame;
import dev.undercroft.sessions.play.Command.Effect;
import dev.undercroft.sessions.turnlog.LogRecord;
import dev.undercroft.sessions.turnlog.LogRecord.Totals;
import dev.undercroft.sessions.turnlog.LogSegment;
import dev.undercroft.sessions.turnlog.RequestId;
import dev.undercroft.views.input.Call;
import dev.undercroft.views.input.Usage;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A game as of one record of its log. Only one task uses it at a time. */
public final class LiveGame {
  private static final int MAX_IDLE_RECORDS = 10_000;

  /** An ending carries all actions in one Kafka record. Only long item names come near this. */
  private static final int MAX_ACTION_MEGABYTES = 3;

  // An ordinary game's turn takes about 20 microseconds, and it weighs about 30 kB.
  private static final int HEAVY_TURN_MICROS = 200;
  private static final int HEAVY_BYTES = 256 * 1024;

  /** This object, and the game's entry and queue in the cache. */
  private static final int BYTES_AROUND_A_GAME = 1400;

  private final UUID id;
  private final UUID agentId;
  private final UUID accountId;
  private final boolean guest;
  private final boolean ranked;
  private final boolean inAContest;
  private final Track track;
  private final Duration timeout;
  private final Game game;
  private final RequestKeys requestKeys = new RequestKeys();
  private final int dungeonBytes;
  private int sequence;
  private int actionBytes;
  private Totals totals = Totals.START;
  private Instant lastTurnAt;
  private Instant creditedUntil = Instant.MIN;
  private @Nullable Instant contestCloses;

  /** The game at turn 0. */
  public LiveGame(StoredGame stored) {
    this.id = stored.header().gameId();
    this.agentId = stored.header().agentId();
    this.accountId = stored.header().accountId();
    this.guest = stored.header().guest();
    this.ranked = stored.header().ranked();
    this.inAContest = stored.header().contest() != null;
    this.track = stored.header().track();
    this.timeout = stored.timeout();
    this.game =
        Game.start(Rulesets.load(stored.source().ruleset()), DungeonCodec.decode(stored.dungeon()));
    this.dungeonBytes = stored.dungeon().length;
    this.lastTurnAt = stored.header().startedAt();
  }

  /** The current time, at the API's precision. */
  public static Instant now() {
    return Instant.now().truncatedTo(ChronoUnit.MILLIS);
  }

  public UUID id() {
    return id;
  }

  public Game game() {
    return game;
  }

  public Track track() {
    return track;
  }

  /** Inputs so far, misses included. */
  public int callsMade() {
    return totals.calls().calls();
  }

  public boolean hasEnded() {
    return game.outcome() instanceof Outcome.Ended;
  }

  /** The header that tells the gateway to free an ended game's slot; none while the game runs. */
  public Map<String, String> endedHeader() {
    return hasEnded() ? Map.of(GatewayHeaders.ENDED, id.toString()) : Map.of();
  }

  /** When the game times out, for idling or as its contest closes; null once it has ended. */
  public @Nullable Instant expiresAt() {
    Instant idle = idleDeadline();
    return idle != null && contestCloses != null && contestCloses.isBefore(idle)
        ? contestCloses
        : idle;
  }

  /** When the game times out at the earliest, unless a turn is played; null once it has ended. */
  @Nullable Instant idleDeadline() {
    if (hasEnded()) {
      return null;
    }
    Instant plain = lastTurnAt.plus(timeout);
    return plain.isAfter(creditedUntil) ? plain : creditedUntil;
  }

  /** The credit for downtime holds until the next turn, which starts the wait again. */
  void setDeadlines(Deadlines deadlines) {
    creditedUntil = deadlines.earliestIdle().truncatedTo(ChronoUnit.MILLIS);
    contestCloses = deadlines.close();
  }

  boolean hasWaited(Duration time) {
    return lastTurnAt.plus(time).isBefore(Instant.now());
  }

  /** Refuses a request that was meant for another turn. */
  public void requireTurn(@Nullable Integer expectedTurn) {
    if (expectedTurn != null && expectedTurn != game.turn()) {
      throw ApiError.of(422, "It is turn " + game.turn() + ", not turn " + expectedTurn + ".")
          .with("code", "NOT_YOUR_TURN");
    }
  }

  /** Refuses an action that these rules cannot take as a turn. */
  public void requireAllowed(Action action) {
    if (!game.allows(action)) {
      throw ApiError.of(422, "The rules of this game have no such action.")
          .with("code", "INVALID_ACTION");
    }
  }

  /**
   * Refuses more turns in a game whose actions have outgrown their limit. It can still be ended.
   */
  public void requireRoomForTurns() {
    if (actionBytes > MAX_ACTION_MEGABYTES * 1_000_000) {
      throw ApiError.of(
              413,
              "This game's actions have used up their " + MAX_ACTION_MEGABYTES + " MB of storage.")
          .with("budget", "storage");
    }
  }

  /** The turn cap bounds the records that play turns; this bounds the others. */
  public void requireRoomForIdleRecord() {
    if (sequence - game.turn() >= MAX_IDLE_RECORDS) {
      throw ApiError.of(
              422,
              "This input plays no turn, and the game has had its %d such inputs."
                  .formatted(MAX_IDLE_RECORDS))
          .with("code", "INVALID_ACTION");
    }
  }

  UUID accountId() {
    return accountId;
  }

  boolean guest() {
    return guest;
  }

  /** Whether its result counts, on the leaderboard or in a contest. Such games come first. */
  boolean counts() {
    return ranked || inAContest;
  }

  boolean inAContest() {
    return inAContest;
  }

  UUID agentId() {
    return agentId;
  }

  /** The sequence number of the last record that has been applied. */
  public int sequence() {
    return sequence;
  }

  /** The bytes of memory that the game holds. */
  int weight() {
    return BYTES_AROUND_A_GAME + dungeonBytes + game.weight() + requestKeys.bytes();
  }

  /** Whether its turns and views are too costly for the event loop, or it needs a memory budget. */
  public boolean isHeavy() {
    return game.turnCost() >= HEAVY_TURN_MICROS || game.weight() + dungeonBytes >= HEAVY_BYTES;
  }

  boolean mayHaveSeen(RequestId request) {
    return requestKeys.mayContain(request.key());
  }

  /** The next record of the log, for an effect that has just been applied to the game. */
  public LogRecord recordOf(Effect<?> effect, RequestId request) {
    Call call = effect.call();
    var after =
        new Totals(
            game.turn(),
            game.floor(),
            game.deepestFloor(),
            game.score(),
            totals.misses() + (call != null && call.miss() ? 1 : 0),
            totals.assisted() || effect.macro(),
            call == null ? totals.calls() : totals.calls().plus(totalsOf(call)));
    String reasoning = effect.reasoning();
    return new LogRecord(
        id,
        sequence + 1,
        now(),
        request,
        ActionCodec.encode(effect.actions()),
        reasoning == null ? null : Sql.storable(reasoning),
        call == null ? null : Sql.storable(call.json().toString()),
        after,
        game.outcome() instanceof Outcome.Ended ended
            ? new LogRecord.Result(ended.ending(), game.score(), game.stateHash())
            : null);
  }

  /** Makes this the game as of a record whose effect it already shows. */
  public void advanceTo(LogRecord record) {
    requestKeys.add(record.request().key());
    actionBytes += record.actions().length;
    advance(record, record.playedTurns() ? record.at() : null);
  }

  /** The same for several records, once their actions have been played. */
  void advancePast(LogSegment segment) {
    LogRecord.Result result = segment.last().result();
    if (result != null && !hasEnded()) {
      game.end(result.ending());
    }
    requestKeys.addAll(segment.requestKeys());
    actionBytes += segment.actions().length;
    advance(segment.last(), segment.lastTurnAt());
  }

  private void advance(LogRecord last, @Nullable Instant turnAt) {
    sequence = last.sequence();
    totals = last.after();
    if (turnAt != null) {
      lastTurnAt = turnAt;
      creditedUntil = Instant.MIN;
    }
  }

  private static CallTotals totalsOf(Call call) {
    int first = call.first() ? 1 : 0;
    Usage usage = call.usage();
    if (usage == null) {
      return new CallTotals(1, first, 0, 0, 0, 0);
    }
    return new CallTotals(
        1,
        first,
        1,
        requireNonNullElse(usage.inputTokens(), 0),
        requireNonNullElse(usage.outputTokens(), 0),
        requireNonNullElse(usage.seconds(), 0.0));
  }
}
