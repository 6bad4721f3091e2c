package dev.undercroft.cli.stack;

import static dev.undercroft.cli.stack.RunningStack.ORGANISERS_CONTESTS;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.bots.play.ReferencePlayer;
import dev.undercroft.bots.play.RemoteContest;
import dev.undercroft.bots.play.RemoteGames;
import dev.undercroft.cli.system.Waiting;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Ruleset;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives the demo one finished contest, of the reference bots. It goes on after a restart. */
final class DemoContest implements Runnable {
  private static final String TITLE = "The reference bots' cup";
  private static final String RULESET = "classic";
  private static final int DUNGEONS = 4;
  private static final List<String> TEAMS = List.of("Explorer", "Greedy", "First", "Random");

  private static final Duration AFTER_FAILURE = Duration.ofSeconds(10);

  private final RunningStack stack;

  DemoContest(RunningStack stack) {
    this.stack = stack;
  }

  @Override
  public void run() {
    while (!Thread.currentThread().isInterrupted()) {
      try {
        finish();
        return;
      } catch (IOException | RuntimeException e) {
        System.err.println("The demo's contest rests for a moment: " + e.getMessage());
        Waiting.sleep(AFTER_FAILURE);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void finish() throws IOException, InterruptedException {
    JsonNode contest = existing().orElseGet(this::create);
    if (!contest.path("status").asText().equals("open")) {
      return;
    }
    String id = contest.path("contestId").asText();
    Map<String, ?> roster = Map.of("text", String.join("\n", TEAMS), "replaceKeys", true);
    for (JsonNode team :
        stack
            .admin()
            .post(ORGANISERS_CONTESTS + "/" + id + "/roster", roster)
            .accepted()
            .json()
            .path("teams")) {
      play(id, ReferencePlayer.named(team.path("name").asText()), team.path("key").asText());
    }
    stack.admin().post(ORGANISERS_CONTESTS + "/" + id + "/close", "").accepted();
  }

  private void play(String id, ReferencePlayer bot, String key)
      throws IOException, InterruptedException {
    var games = new RemoteGames(URI.create(stack.localUrl()), key, line -> {});
    RemoteContest contest = games.contest(id);
    Ruleset ruleset = Rulesets.builtIn().named(contest.ruleset());
    for (Optional<RemoteGames.Seat> seat = contest.next(bot.modelId());
        seat.isPresent();
        seat = contest.next(bot.modelId())) {
      bot.play(games, seat.get(), ruleset, seat.get().gameId(), Duration.ZERO);
    }
  }

  private Optional<JsonNode> existing() {
    return stack
        .admin()
        .get(ORGANISERS_CONTESTS + "?limit=100")
        .accepted()
        .json()
        .path("contests")
        .valueStream()
        .filter(contest -> contest.path("title").asText().equals(TITLE))
        .findFirst();
  }

  private JsonNode create() {
    Map<String, ?> plan =
        Map.of(
            "title", TITLE, "ruleset", RULESET, "games", DUNGEONS, "minutes", 24 * 60, "entry",
            "roster");
    return stack.admin().post(ORGANISERS_CONTESTS, plan).accepted().json();
  }
}
