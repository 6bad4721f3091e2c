package dev.undercroft.cli.bot;

import dev.undercroft.bots.play.LocalGames;
import dev.undercroft.bots.play.ReferencePlayer;
import dev.undercroft.cli.system.Arguments;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.Track;
import dev.undercroft.replay.Replay;
import dev.undercroft.replay.ReplayJson;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Where {@code sim} saves its replays, one file for each bot, ruleset, track and seed. */
final class ReplayFolder {
  private final Path folder;

  ReplayFolder(Path folder) {
    this.folder = Arguments.outputFolder(folder);
  }

  void save(ReferencePlayer bot, Track track, DungeonSource source, LocalGames.Finished finished) {
    List<Replay.Turn> turns =
        finished.decisions().stream()
            .map(
                decision ->
                    new Replay.Turn(
                        decision.action(),
                        decision.reasoning().isEmpty() ? null : decision.reasoning()))
            .toList();
    Replay replay =
        Replay.of(
                source,
                turns,
                finished.game(),
                new Replay.Origin(null, bot.word(), null, false, finished.assisted(), null))
            .playedBy(track, finished.calls());
    String ruleset =
        source.ruleset().id().replaceFirst("@.*", "")
            + (track == Track.GUIDED ? "" : "-" + track.word());
    Path file = folder.resolve(bot.word() + "-" + ruleset + "-" + inName(source.seed()) + ".json");
    try (OutputStream out = Files.newOutputStream(file)) {
      ReplayJson.write(replay, out);
    } catch (IOException e) {
      throw new Failure("cannot write " + file, e);
    }
  }

  /** A seed may hold anything; one that a file's name cannot carry everywhere goes by its hash. */
  private static String inName(String seed) {
    return seed.matches("[a-z0-9_-]{1,64}") ? seed : Seeds.hash(seed).substring(0, 16);
  }
}
