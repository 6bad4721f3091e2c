package dev.undercroft.leaderboard;

import static dev.undercroft.testing.ServiceUnderTest.http;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.undercroft.bots.ReferenceBot;
import dev.undercroft.bots.play.LocalGames;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.ActionCodec;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.RulesetRef;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.Track;
import dev.undercroft.events.EventCodec;
import dev.undercroft.events.GameFinished;
import dev.undercroft.events.GameHeader;
import dev.undercroft.procgen.Dungeons;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * An agent that plays games with no server, and reads its place on the boards. Its name fixes its
 * seeds and is its model id too, so each test needs a name of its own.
 */
public final class Entrant {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Ruleset SPRINT =
      Rulesets.withPacks(Path.of("../../system-tests/packs")).named("sprint");

  private final UUID accountId;
  private final UUID agentId = UUID.randomUUID();
  private final String name;
  private final String modelId;
  private final Ruleset ruleset;
  private int games;

  public Entrant(String name) {
    this(UUID.randomUUID(), name, name, SPRINT);
  }

  private Entrant(UUID accountId, String name, String modelId, Ruleset ruleset) {
    this.accountId = accountId;
    this.name = name;
    this.modelId = modelId;
    this.ruleset = ruleset;
  }

  /** It plays a copy of the usual ruleset under its own name, which no other test has games of. */
  public static Entrant ofOwnRuleset(String name) {
    var copy = new RulesetRef(name + "@1", SPRINT.ref().pack().replace("sprint", name));
    return new Entrant(UUID.randomUUID(), name, name, Rulesets.load(copy));
  }

  /** Another agent of the same account and model. */
  public Entrant sibling(String siblingName) {
    return new Entrant(accountId, siblingName, modelId, ruleset);
  }

  public UUID agentId() {
    return agentId;
  }

  /** A true result, on a dungeon of its own. */
  public GameFinished play(ReferenceBot bot) {
    return play(bot, Seeds.hash(name + " " + games++));
  }

  public GameFinished play(ReferenceBot bot, String seed) {
    Dungeon dungeon = Dungeons.make(ruleset, DungeonSource.generated(ruleset.ref(), seed));
    LocalGames.Finished played = LocalGames.play(ruleset, dungeon, bot.create(ruleset, seed));
    var header =
        new GameHeader(
            UUID.randomUUID(),
            accountId,
            agentId,
            name,
            false,
            modelId,
            ruleset.ref(),
            true,
            Seeds.hash(seed),
            null,
            Instant.now());
    return new GameFinished(
        header,
        1,
        Instant.now(),
        seed,
        null,
        1,
        ActionCodec.encode(played.actions()),
        played.outcome(),
        played.game().score(),
        played.game().stateHash(),
        false,
        0);
  }

  public GameFinished[] play(ReferenceBot bot, int count) {
    return Stream.generate(() -> play(bot)).limit(count).toArray(GameFinished[]::new);
  }

  /**
   * The result with one field replaced, which a JSON pointer such as {@code /header/human} names.
   */
  public static GameFinished with(GameFinished result, String field, Object value) {
    try {
      JsonNode record = JSON.readTree(EventCodec.encode(result));
      int last = field.lastIndexOf('/');
      record
          .withObject("/event" + field.substring(0, last))
          .putPOJO(field.substring(last + 1), value);
      return (GameFinished) EventCodec.decode(JSON.writeValueAsBytes(record));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static GameFinished on(Track track, GameFinished result) {
    return with(result, "/header/track", track);
  }

  /** A board of this entrant's model. {@code query} starts with an ampersand. */
  public Answer board(String route, String query) {
    return http()
        .get("/api/leaderboard" + route + "?ruleset=sprint&model=" + encoded(modelId) + query)
        .expect(200);
  }

  public List<String> agentsOnBoard(String query) {
    return board("", query).json().findValuesAsText("agent");
  }

  public String agentPath() {
    return "/api/agents/" + encoded(name);
  }

  /** Its entry with the most games. */
  public JsonNode standing() {
    return http().get(agentPath()).expect(200).json().at("/entries/0");
  }

  public String entryId() {
    return standing().path("entryId").asText();
  }

  /** A route under its entry. */
  public Answer get(String route) {
    return http().get("/api/leaderboard/entries/" + entryId() + route).expect(200);
  }

  public JsonNode results() {
    return get("/results").json().path("results");
  }

  public void awaitPar() {
    await().until(() -> results().valueStream().allMatch(result -> result.hasNonNull("par")));
  }

  private static String encoded(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }
}
