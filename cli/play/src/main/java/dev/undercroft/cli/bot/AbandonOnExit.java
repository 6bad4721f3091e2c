package dev.undercroft.cli.bot;

import dev.undercroft.bots.play.RemoteGames;
import java.io.IOException;
import java.util.function.Consumer;

/** While it is open, stopping the program abandons a game. */
final class AbandonOnExit implements AutoCloseable {
  private static final long TIMEOUT_MILLIS = 3_000;

  private final Thread hook;

  AbandonOnExit(RemoteGames games, RemoteGames.Seat seat, Consumer<String> progress) {
    Thread request = new Thread(() -> abandon(games, seat, progress));
    hook = new Thread(() -> runBriefly(request));
    Runtime.getRuntime().addShutdownHook(hook);
  }

  @Override
  public void close() throws InterruptedException {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      // The hook ended this game, and the caller must not start another in the meantime.
      Thread.currentThread().join();
    }
  }

  private static void runBriefly(Thread request) {
    request.start();
    try {
      request.join(TIMEOUT_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void abandon(RemoteGames games, RemoteGames.Seat seat, Consumer<String> progress) {
    try {
      games.abandon(seat);
      progress.accept("abandoned game " + seat.gameId());
    } catch (IOException e) {
      progress.accept("could not abandon game " + seat.gameId() + ": " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
