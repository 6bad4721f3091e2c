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

  // Fitted to the live heap of the explorer's games of classic and depths, at every depth.
  private static final int BYTES_A_GAME = 3400;
  private static final int BYTES_A_TILE = 4;
  private static final int LEFT_FLOORS_TO_ONE_IN_PLAY = 5;

  private final UUID id;
  private final UUID agentId;
  private final Track track;
  private final Duration timeout;
  private final Game game;
  private final RequestKeys requestKeys = new RequestKeys();
  private final int dungeonBytes;
  private int sequence;
  private Totals totals = Totals.START;
  private Instant lastTurnAt;

  /** The game at turn 0. */
  public LiveGame(StoredGame stored) {
    this.id = stored.header().gameId();
    this.agentId = stored.header().agentId();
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

  public boolean hasEnded() {
    return game.outcome() instanceof Outcome.Ended;
  }

  /** The header that tells the gateway to free an ended game's slot; none while the game runs. */
  public Map<String, String> endedHeader() {
    return hasEnded() ? Map.of(GatewayHeaders.ENDED, id.toString()) : Map.of();
  }

  /** When the game times out at the earliest, unless a turn is played; null once it has ended. */
  public @Nullable Instant expiresAt() {
    return hasEnded() ? null : lastTurnAt.plus(timeout);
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

  UUID agentId() {
    return agentId;
  }

  /** The sequence number of the last record that has been applied. */
  public int sequence() {
    return sequence;
  }

  /** An estimate of the memory that the game holds. It changes only now and then. */
  int weight() {
    int floor = game.knowledge().width() * game.knowledge().height() * BYTES_A_TILE;
    int leftFloors = (game.deepestFloor() - 1) * floor / LEFT_FLOORS_TO_ONE_IN_PLAY;
    return BYTES_A_GAME + dungeonBytes + floor + leftFloors + requestKeys.bytes();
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

  /** Notes that the record, whose effect the game already shows, is in the log. */
  public void advanceTo(LogRecord record) {
    requestKeys.add(record.request().key());
    advance(record, record.playedTurns() ? record.at() : null);
  }

  /** Plays the records that follow this one's. */
  void replay(LogSegment segment) {
    ActionCodec.decode(segment.actions()).forEach(game::play);
    LogRecord.Result result = segment.last().result();
    if (result != null && !hasEnded()) {
      game.end(result.ending());
    }
    requestKeys.addAll(segment.requestKeys());
    advance(segment.last(), segment.lastTurnAt());
  }

  private void advance(LogRecord last, @Nullable Instant turnAt) {
    sequence = last.sequence();
    totals = last.after();
    if (turnAt != null) {
      lastTurnAt = turnAt;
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
