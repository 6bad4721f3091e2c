package dev.undercroft.cli.stack;

import dev.undercroft.bots.ReferenceBot;
import dev.undercroft.bots.play.RemoteExams;
import dev.undercroft.bots.play.RemoteGames;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Ruleset;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;

/** Keeps a few reference bots playing at a pace that can be watched, for {@code up --demo}. */
final class Demo {
  private static final Duration BETWEEN_GAMES = Duration.ofSeconds(2);
  private static final Duration AFTER_FAILURE = Duration.ofSeconds(10);

  /** Each agent keeps to one ruleset, so that it can take up its own game after a restart. */
  private record Player(String agent, ReferenceBot bot, String ruleset, int pauseMillis) {}

  private static final List<Player> PLAYERS =
      List.of(
          new Player("demo-explorer", ReferenceBot.EXPLORER, "classic", 150),
          new Player("demo-greedy", ReferenceBot.GREEDY, "classic", 170),
          new Player("demo-deep-explorer", ReferenceBot.EXPLORER, "depths", 120),
          new Player("demo-deep-greedy", ReferenceBot.GREEDY, "depths", 190));

  /** It plays by the scene alone, and never learns a trial's seed. */
  private static final String EXAMINEE = "demo-trial-walker";

  private static final Duration TRIAL_PAUSE = Duration.ofMillis(350);

  /** Plays one game. */
  private interface Round {
    void play() throws IOException, InterruptedException;
  }

  private Demo() {}

  /** Plays until this thread is interrupted. */
  static void play(URI url, Function<String, String> keyForAgentName) {
    List<Callable<Void>> seats = new ArrayList<>();
    for (Player player : PLAYERS) {
      seats.add(() -> keepPlaying(player.agent(), keyForAgentName, key -> games(player, url, key)));
    }
    seats.add(() -> keepPlaying(EXAMINEE, keyForAgentName, key -> trials(url, key)));
    var race = new DemoRace(url, agent -> keyOf(agent, keyForAgentName));
    seats.add(() -> keepPlaying("The demo's race", () -> race::playAndRest));
    ExecutorService threads = Executors.newFixedThreadPool(seats.size());
    try {
      threads.invokeAll(seats);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      threads.shutdownNow();
    }
  }

  private static Void keepPlaying(
      String agent, Function<String, String> keys, Function<String, Round> roundWithKey)
      throws InterruptedException {
    return keepPlaying(agent, () -> roundWithKey.apply(keyOf(agent, keys)));
  }

  private static Void keepPlaying(String who, Supplier<Round> prepare) throws InterruptedException {
    Round round = null;
    while (true) {
      try {
        if (round == null) {
          round = prepare.get();
        }
        round.play();
        Thread.sleep(BETWEEN_GAMES.toMillis());
      } catch (IOException | RuntimeException e) {
        System.err.println(who + " rests for a moment: " + e.getMessage());
        Thread.sleep(AFTER_FAILURE.toMillis());
      }
    }
  }

  private static synchronized String keyOf(String agent, Function<String, String> keys) {
    return keys.apply(agent);
  }

  private static Round games(Player player, URI url, String key) {
    var games = new RemoteGames(url, key, line -> {});
    return () -> playOne(player, games);
  }

  private static Round trials(URI url, String key) {
    var exams = new RemoteExams(url, key, line -> {});
    return () -> exams.playNext(exams.resumeOrStart(), TRIAL_PAUSE);
  }

  private static void playOne(Player player, RemoteGames games)
      throws IOException, InterruptedException {
    Ruleset ruleset = Rulesets.builtIn().named(player.ruleset());
    List<RemoteGames.Seat> open = games.open();
    RemoteGames.Seat seat =
        open.isEmpty()
            ? games.create(ruleset.ref().id(), player.bot().modelId(), null)
            : open.get(0);
    games.play(
        seat, player.bot().create(ruleset, seat.gameId()), Duration.ofMillis(player.pauseMillis()));
  }
}
