package dev.undercroft.cli.bot;

import dev.undercroft.bots.play.ArenaRefusal;
import dev.undercroft.bots.play.ReferencePlayer;
import dev.undercroft.bots.play.RemoteContest;
import dev.undercroft.bots.play.RemoteGames;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.SeedSeries;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Track;
import dev.undercroft.replay.Verifier;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code undercroft bot}: a reference bot as a client like any other. */
@Command(
    name = "bot",
    description = "Let a reference bot play through the public API, and print each game's link.")
public final class BotCommand implements Callable<Integer> {
  private static final int MAX_PAUSE_MILLIS = 60_000;

  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private final BotOptions options = new BotOptions();
  @Mixin private final ServerOptions server = new ServerOptions();

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The first game's seed. Games with a chosen seed are practice.")
  private @Nullable String givenSeed;

  @Option(
      names = "--pause",
      paramLabel = "MS",
      description = "Wait this long after each turn, to be watchable (default: 0).")
  private int pauseMillis;

  @Option(
      names = "--contest",
      paramLabel = "ID",
      description =
          "Wait for this contest to open, and play its dungeons: all, or --games of them.")
  private @Nullable String contestId;

  @Override
  public Integer call() throws InterruptedException {
    if (pauseMillis < 0 || pauseMillis > MAX_PAUSE_MILLIS) {
      throw new BadInput("--pause must be from 0 to " + MAX_PAUSE_MILLIS + " milliseconds");
    }
    try {
      if (contestId == null) {
        playGames(options.bot());
      } else {
        playContest(options.bot(), contestId.strip());
      }
    } catch (ArenaRefusal refusal) {
      throw refusal.status() < 500 && refusal.status() != 429
          ? new BadInput(String.valueOf(refusal.getMessage()))
          : new Failure(String.valueOf(refusal.getMessage()));
    } catch (IOException e) {
      throw new Failure(String.valueOf(e.getMessage()));
    }
    return 0;
  }

  private void playGames(ReferencePlayer bot) throws IOException, InterruptedException {
    Ruleset ruleset = options.ruleset();
    Track track = options.track().orElse(null);
    int count = options.games();
    String firstSeed = options.firstSeed(givenSeed).orElse(null);
    RemoteGames games = server.connect(this::progress);
    for (int index = 0; index < count; index++) {
      String seed = firstSeed == null ? null : SeedSeries.seed(firstSeed, index);
      RemoteGames.Seat seat = games.create(ruleset.ref().id(), bot.modelId(), seed, track);
      print(seat.spectatorUrl());
      String dice = seed == null ? seat.gameId() : seed;
      progress(bot.word() + ": " + Verifier.describe(play(games, seat, bot, ruleset, dice)));
    }
  }

  /** A dungeon is dealt only once, so Ctrl-C leaves its game open for the next start. */
  private void playContest(ReferencePlayer bot, String id)
      throws IOException, InterruptedException {
    int most = options.gamesOfAContest(givenSeed);
    RemoteGames games = server.connect(this::progress);
    RemoteContest contest = games.contest(id);
    Ruleset ruleset = options.rulesetNamed(contest.ruleset());
    print(contest.url());
    contest.awaitOpening(this::progress);
    for (int played = 0; played < most; played++) {
      RemoteGames.Seat seat = contest.next(bot.modelId()).orElse(null);
      if (seat == null) {
        progress("no dungeon is left to play, or the contest has closed");
        return;
      }
      Outcome.Ended ended =
          bot.play(games, seat, ruleset, seat.gameId(), Duration.ofMillis(pauseMillis));
      progress(bot.word() + ": " + Verifier.describe(ended));
    }
  }

  private void print(String link) {
    PrintWriter out = spec.commandLine().getOut();
    out.println(link);
    out.flush();
  }

  /** Plays one game. Ctrl-C abandons it, or it would hold one of the key's slots until time-out. */
  private Outcome.Ended play(
      RemoteGames games, RemoteGames.Seat seat, ReferencePlayer bot, Ruleset ruleset, String dice)
      throws IOException, InterruptedException {
    try (AbandonOnExit ignored = new AbandonOnExit(games, seat, this::progress)) {
      return bot.play(games, seat, ruleset, dice, Duration.ofMillis(pauseMillis));
    }
  }

  private void progress(String line) {
    PrintWriter err = spec.commandLine().getErr();
    err.println(line);
    err.flush();
  }
}
