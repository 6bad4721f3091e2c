package dev.undercroft.cli.replays;

import dev.undercroft.cli.system.Failure;
import dev.undercroft.engine.BadInput;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.replay.Replay;
import dev.undercroft.replay.ReplayJson;
import dev.undercroft.replay.Verdict;
import dev.undercroft.replay.Verifier;
import java.nio.file.Path;

/** A replay file, and what playing it again showed. */
public record CheckedReplay(Path file, Replay replay, Verdict verdict) {
  private static final Verifier VERIFIER = new Verifier(Dungeons::make);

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
}
