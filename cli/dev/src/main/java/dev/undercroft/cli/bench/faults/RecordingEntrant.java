package dev.undercroft.cli.bench.faults;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.bench.stack.BenchArena;
import dev.undercroft.cli.harness.Contest;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Waiting;
import dev.undercroft.replay.Replay;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * Plays a series of short contests, so that closing times fall into the faults, and then checks
 * their results. All are made beforehand, since an organiser needs Keycloak.
 */
final class RecordingEntrant {
  private static final Duration CONTEST_LENGTH = Duration.ofSeconds(40);
  private static final int DUNGEONS = 5;

  /** Slow enough that a game is usually open at the close. */
  private static final Duration THINKING = Duration.ofMillis(100);

  private record Round(Contest contest, Instant closesAt, List<ClientHistory> games) {}

  private final Gateways gateways;
  private final RecordingBot bot;
  private final List<Round> rounds = new ArrayList<>();

  RecordingEntrant(RunningStack stack, Gateways gateways, RecordingBot bot, int contests) {
    this.gateways = gateways;
    this.bot = bot;
    Instant closesAt = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    for (int i = 0; i < contests; i++) {
      closesAt = closesAt.plus(CONTEST_LENGTH);
      Map<String, ?> plan = Map.of("games", DUNGEONS, "closesAt", closesAt.toString());
      rounds.add(new Round(Contest.create(stack::admin, plan), closesAt, new ArrayList<>()));
    }
  }

  void play(BooleanSupplier runIsOver) {
    BooleanSupplier thinkOrStop =
        () -> {
          Waiting.sleep(THINKING);
          return runIsOver.getAsBoolean();
        };
    for (Round round : rounds) {
      while (Instant.now().isBefore(round.closesAt()) && !thinkOrStop.getAsBoolean()) {
        if (round.games().size() < DUNGEONS) {
          playNext(round, thinkOrStop);
        }
      }
    }
  }

  int games() {
    return rounds.stream().mapToInt(round -> round.games().size()).sum();
  }

  List<String> violations() {
    return rounds.stream().flatMap(round -> violationsOf(round).stream()).toList();
  }

  private void playNext(Round round, BooleanSupplier runIsOver) {
    Answer dealt = gateways.post(BenchArena.GAMES, round.contest().nextDungeon());
    if (dealt.status() != 409 || Instant.now().isBefore(round.closesAt())) {
      String gameId = dealt.expect(201).json().path("gameId").asText();
      round.games().add(bot.play(gameId, round.closesAt(), runIsOver));
    }
  }

  private List<String> violationsOf(Round round) {
    round.contest().close();
    Map<String, Replay> replays = EvidenceCollector.replays(gateways, round.games());
    List<String> violations = new ArrayList<>(Checker.violationsOfReplays(round.games(), replays));
    JsonNode results = gateways.get(round.contest().publicPath() + "/results").expect(200).json();
    JsonNode listed = results.at("/entrants/0/games");
    if (!listed
        .findValuesAsText("gameId")
        .equals(round.games().stream().map(ClientHistory::gameId).toList())) {
      violations.add("contest " + round.contest().id() + " lists other games than it dealt");
    }
    for (JsonNode game : listed) {
      Replay replay = replays.get(game.path("gameId").asText());
      String seed =
          results.path("dungeons").path(game.path("number").asInt() - 1).path("seed").asText();
      if (replay != null
          && !(replay.score() == game.path("score").asInt()
              && replay.source().seed().equals(seed))) {
        violations.add(
            "contest " + round.contest().id() + " lists " + game + ", unlike its replay");
      }
    }
    return violations;
  }
}
