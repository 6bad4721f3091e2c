package dev.undercroft.cli.replays;

import dev.undercroft.cli.system.Arguments;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Folders;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Game;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.replay.Replay;
import dev.undercroft.replay.ReplayJson;
import dev.undercroft.replay.Verdict;
import dev.undercroft.replay.Verifier;
import dev.undercroft.review.Cause;
import dev.undercroft.review.causes.SlowCauses;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** A replay file, and what playing it again showed. */
public record CheckedReplay(Path file, Replay replay, Verdict verdict) {
  private static final Verifier VERIFIER = new Verifier(Dungeons::make);

  /** The {@code .json} files directly in a folder, by name. Throws {@link BadInput} if none is. */
  public static List<Path> filesIn(Path folder) {
    List<Path> files =
        Folders.list(Arguments.existingFolder(folder)).stream()
            .filter(CheckedReplay::isReplay)
            .toList();
    if (files.isEmpty()) {
      throw new BadInput(folder + ": holds no replays (*.json)");
    }
    return files;
  }

  private static boolean isReplay(Path file) {
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".json") && !name.startsWith(".");
  }

  /** Throws {@link BadInput}, naming the file, if it cannot be read or played at all. */
  public static CheckedReplay read(Path file) {
    Replay replay = ReplayJson.read(file);
    try {
      return new CheckedReplay(file, replay, VERIFIER.verify(replay));
    } catch (BadInput e) {
      throw new BadInput(file + ": " + e.getMessage());
    }
  }

  /** This replay if it gives the result that it claims, else a failure that says how it differs. */
  public CheckedReplay requireMatch() {
    if (!verdict.matches()) {
      throw new Failure(file + " does not match. " + verdict.difference());
    }
    return this;
  }

  /** Its game at turn 0. */
  Game start() {
    return Game.start(verdict.game().ruleset(), verdict.game().dungeon());
  }

  /** For a replay that matches. */
  public List<Cause> slowCauses() {
    return SlowCauses.of(start(), replay.actions(), replay.calls(), () -> false);
  }
}
