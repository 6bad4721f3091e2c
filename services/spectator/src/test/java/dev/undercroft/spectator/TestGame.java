package dev.undercroft.spectator;

import dev.undercroft.bots.ReferenceBot;
import dev.undercroft.bots.play.LocalGames;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.ActionCodec;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.DungeonCodec;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.RulesetRef;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.Track;
import dev.undercroft.events.ContestTag;
import dev.undercroft.events.GameFinished;
import dev.undercroft.events.GameHeader;
import dev.undercroft.events.GameStarted;
import dev.undercroft.events.Topic;
import dev.undercroft.events.TrialTag;
import dev.undercroft.events.TurnsPlayed;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.testing.Topics;
import dev.undercroft.views.input.Call;
import dev.undercroft.views.input.Input;
import dev.undercroft.views.input.Inputs;
import dev.undercroft.views.input.Played;
import dev.undercroft.views.input.Usage;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Plays a game with no server, and gives the events that sessions would publish for it. */
public final class TestGame {
  public static final Ruleset CALM =
      Rulesets.withPacks(Path.of("../../system-tests/packs")).named("calm");
  public static final String SEED = "a secret seed";

  private final GameHeader header;
  private final DungeonSource source;
  private final Dungeon dungeon;
  private final Game game;
  private final List<Action> actions = new ArrayList<>();
  private final List<Call> calls = new ArrayList<>();
  private final List<String> answers = new ArrayList<>();
  private int sequence;

  public TestGame(GameHeader header, @Nullable String level) {
    this(header, SEED, level);
  }

  private TestGame(GameHeader header, String seed, @Nullable String level) {
    Ruleset ruleset = Rulesets.load(header.ruleset());
    this.header = header;
    TrialTag trial = header.trial();
    this.source = new DungeonSource(ruleset.ref(), seed, level, trial == null ? 1 : trial.level());
    this.dungeon = Dungeons.make(ruleset, source);
    this.game = Game.start(ruleset, dungeon);
  }

  /** A ranked game of a new agent. */
  public TestGame() {
    this(header(UUID.randomUUID(), "a/model", CALM, true), null);
  }

  /** The agent's name is its id. */
  public static GameHeader header(UUID agent, String modelId, Ruleset ruleset, boolean ranked) {
    return new GameHeader(
        UUID.randomUUID(),
        agent,
        agent,
        agent.toString(),
        false,
        modelId,
        ruleset.ref(),
        ranked,
        Seeds.hash(SEED),
        null,
        Instant.now());
  }

  /** A practice game of a new agent, in a real dungeon. */
  public static TestGame on(Track track) {
    return practice(track, false);
  }

  /** It is ranked if an exam dealt it. */
  public static TestGame ofTrial(UUID agent, TrialTag trial) {
    return new TestGame(
        new GameHeader(
            UUID.randomUUID(),
            agent,
            agent,
            agent.toString(),
            false,
            "m",
            RulesetRef.TRIALS,
            trial.examId() != null,
            Seeds.hash(SEED),
            null,
            Instant.now(),
            Track.BARE,
            false,
            trial),
        trial.family());
  }

  public static TestGame ofContest(ContestTag contest) {
    UUID agent = UUID.randomUUID();
    return new TestGame(
        new GameHeader(
            UUID.randomUUID(),
            agent,
            agent,
            agent.toString(),
            false,
            "m",
            CALM.ref(),
            false,
            Seeds.hash(SEED),
            null,
            Instant.now(),
            Track.GUIDED,
            false,
            null,
            contest),
        null);
  }

  /** A game of a built-in ruleset on a seed of the test's choice. */
  public static TestGame onSeed(
      UUID agent, String ruleset, String seed, @Nullable String level, boolean ranked) {
    var header =
        new GameHeader(
            UUID.randomUUID(),
            agent,
            agent,
            agent.toString(),
            false,
            "m",
            Rulesets.builtIn().named(ruleset).ref(),
            ranked,
            Seeds.hash(seed),
            null,
            Instant.now());
    return new TestGame(header, seed, level);
  }

  /** A fork of this game at its start. */
  public TestGame forkedBy(UUID agent) {
    return new TestGame(
        new GameHeader(
            UUID.randomUUID(),
            agent,
            agent,
            agent.toString(),
            false,
            header.modelId(),
            header.ruleset(),
            false,
            header.seedHash(),
            new GameHeader.ForkPoint(id(), 0),
            Instant.now()),
        source.seed(),
        source.level());
  }

  public static TestGame ofAGuest() {
    return practice(Track.GUIDED, true);
  }

  private static TestGame practice(Track track, boolean guest) {
    GameHeader usual = header(UUID.randomUUID(), "m", Rulesets.builtIn().named("depths"), false);
    return new TestGame(
        new GameHeader(
            usual.gameId(),
            usual.accountId(),
            usual.agentId(),
            usual.agent(),
            false,
            usual.modelId(),
            usual.ruleset(),
            false,
            usual.seedHash(),
            null,
            usual.startedAt(),
            track,
            guest),
        null);
  }

  /** The largest level, with about 2,000 awake rats. Windows keep them from a safe player. */
  public static TestGame heavy(boolean safe) {
    String cell = safe ? "\"" : "r";
    List<String> rows =
        new ArrayList<>(List.of("kit: no", "turns: 100000", "r = rat awake", "#".repeat(200)));
    rows.add("#@>" + cell + ".".repeat(195) + "#");
    rows.add("#" + cell.repeat(3) + ".".repeat(195) + "#");
    for (int y = 3; y < 199; y++) {
      rows.add(
          "#" + (y < 198 ? "r" + ".".repeat(18) : ".".repeat(19)).repeat(10) + ".".repeat(8) + "#");
    }
    rows.add("#".repeat(200));
    Ruleset depths = Rulesets.builtIn().named("depths");
    return new TestGame(header(UUID.randomUUID(), "m", depths, false), String.join("\n", rows));
  }

  /** A game of a new agent that takes over this one's first turns. */
  public TestGame forkedAt(int turn, Topics topics) {
    GameHeader own = header(UUID.randomUUID(), "m", game.ruleset(), false);
    var fork =
        new TestGame(
            new GameHeader(
                own.gameId(),
                own.accountId(),
                own.agentId(),
                own.agent(),
                false,
                own.modelId(),
                own.ruleset(),
                false,
                own.seedHash(),
                new GameHeader.ForkPoint(id(), turn),
                own.startedAt()),
            source.level());
    topics.deliver(Topic.GAMES, fork.start(), fork.play(actions.subList(0, turn), null));
    return fork;
  }

  /** Turns that the test does not play itself, for a game that is too slow for that. */
  public TurnsPlayed claimWaits(int turns) {
    byte[] waits = ActionCodec.encode(Collections.nCopies(turns, Action.WAIT));
    return new TurnsPlayed(id(), ++sequence, Instant.now(), waits, null, turns, 1);
  }

  public UUID id() {
    return header.gameId();
  }

  public UUID agent() {
    return header.agentId();
  }

  public Game state() {
    return game;
  }

  public String path() {
    return "/api/games/" + id();
  }

  public Answer get(String route) {
    return ServiceUnderTest.http().get(path() + route);
  }

  public Answer hideReasoning(Object hidden) {
    return ServiceUnderTest.http()
        .put("/api/admin/spectator/games/" + id() + "/reasoning", Map.of("hidden", hidden));
  }

  public GameStarted start() {
    return new GameStarted(header, DungeonCodec.encode(dungeon));
  }

  /** One turn of waiting. */
  public TurnsPlayed say(String reasoning) {
    return play(List.of(Action.WAIT), reasoning);
  }

  public TurnsPlayed waitTurns(int turns) {
    return play(Collections.nCopies(turns, Action.WAIT), null);
  }

  /** Lets a reference bot play the whole game. */
  public TurnsPlayed playAs(ReferenceBot bot) {
    return play(
        LocalGames.play(game.ruleset(), dungeon, bot.create(game.ruleset(), SEED)).actions(), null);
  }

  public TurnsPlayed play(List<Action> more, @Nullable String reasoning) {
    more.forEach(game::play);
    return record(more, reasoning, null);
  }

  /** Plays a model's raw reply as a call. */
  public TurnsPlayed reply(String text) {
    int turn = game.turn();
    Input input = new Input.ByReply(text);
    Played played = Inputs.play(game, header.track(), input);
    Call call = Call.of(turn, input, played, new Usage(900, 40, 1.5));
    calls.add(call);
    answers.add(played.text(game.knowledge()));
    return record(played.actions(), played.reasoning(), call.json().toString());
  }

  public List<Call> calls() {
    return calls;
  }

  /** The prompt that each call got back. */
  public List<String> answers() {
    return answers;
  }

  private TurnsPlayed record(List<Action> more, @Nullable String reasoning, @Nullable String call) {
    actions.addAll(more);
    return new TurnsPlayed(
        id(),
        ++sequence,
        Instant.now(),
        ActionCodec.encode(more),
        reasoning,
        game.turn(),
        game.knowledge().floor(),
        call);
  }

  /** A game that is still running is abandoned. */
  public GameFinished finish() {
    return finishAt(Instant.now());
  }

  public GameFinished finishAt(Instant time) {
    if (!(game.outcome() instanceof Outcome.Ended)) {
      game.end(Ending.DISCONNECTED);
    }
    return new GameFinished(
        header,
        ++sequence,
        time,
        source.seed(),
        source.level(),
        source.levelIndex(),
        ActionCodec.encode(actions),
        (Outcome.Ended) game.outcome(),
        game.score(),
        game.stateHash(),
        false,
        0);
  }
}
