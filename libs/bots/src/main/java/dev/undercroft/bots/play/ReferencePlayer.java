package dev.undercroft.bots.play;

import dev.undercroft.bots.Chooser;
import dev.undercroft.bots.ReferenceBot;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Track;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One of the {@link ReferenceBot}s, which play from observations, or {@code first}, which plays
 * from the choices.
 */
public final class ReferencePlayer {
  public static final ReferencePlayer FIRST = new ReferencePlayer(null);

  public static final List<ReferencePlayer> ALL =
      Stream.concat(
              Arrays.stream(ReferenceBot.values()).map(ReferencePlayer::new), Stream.of(FIRST))
          .toList();

  private final @Nullable ReferenceBot bot;

  private ReferencePlayer(@Nullable ReferenceBot bot) {
    this.bot = bot;
  }

  /**
   * By its name, in any letter case.
   *
   * @throws BadInput if there is none
   */
  public static ReferencePlayer named(String name) {
    return ALL.stream()
        .filter(player -> player.word().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInput(
                    "unknown bot '"
                        + name
                        + "'; the bots are "
                        + ALL.stream()
                            .map(ReferencePlayer::word)
                            .collect(Collectors.joining(", "))));
  }

  /** The name that commands and the leaderboard use. */
  public String word() {
    return bot == null ? "first" : bot.word();
  }

  public String modelId() {
    return "undercroft/" + word();
  }

  /** Plays with no server. Only {@code first} plays differently on another track. */
  public LocalGames.Finished play(Ruleset ruleset, Dungeon dungeon, Track track) {
    return bot == null
        ? LocalGames.play(ruleset, dungeon, track, Chooser.FIRST)
        : LocalGames.play(ruleset, dungeon, bot.create(ruleset, dungeon.seed()));
  }

  /** Plays a game on a server to its end. The seed is that of the bot's own dice. */
  public Outcome.Ended play(
      RemoteGames games, RemoteGames.Seat seat, Ruleset ruleset, String seed, Duration pause)
      throws IOException, InterruptedException {
    return bot == null
        ? games.choose(seat, Chooser.FIRST, pause)
        : games.play(seat, bot.create(ruleset, seed), pause);
  }
}
