package dev.undercroft.cli.stack;

import dev.undercroft.bots.ReferenceBot;
import dev.undercroft.bots.play.RemoteGames;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Ruleset;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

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

  private Demo() {}

  /** Plays until this thread is interrupted. */
  static void play(URI url, Function<String, String> keyForAgentName) {
    ExecutorService threads = Executors.newFixedThreadPool(PLAYERS.size());
    List<Callable<Void>> seats =
        PLAYERS.stream()
            .<Callable<Void>>map(player -> () -> keepPlaying(player, url, keyForAgentName))
            .toList();
    try {
      threads.invokeAll(seats);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      threads.shutdownNow();
    }
  }

  private static Void keepPlaying(Player player, URI url, Function<String, String> keys)
      throws InterruptedException {
    RemoteGames games = null;
    while (true) {
      try {
        if (games == null) {
          games = new RemoteGames(url, keyOf(player, keys), line -> {});
        }
        playOne(player, games);
        Thread.sleep(BETWEEN_GAMES.toMillis());
      } catch (IOException | RuntimeException e) {
        System.err.println(player.agent() + " rests for a moment: " + e.getMessage());
        Thread.sleep(AFTER_FAILURE.toMillis());
      }
    }
  }

  private static synchronized String keyOf(Player player, Function<String, String> keys) {
    return keys.apply(player.agent());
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
