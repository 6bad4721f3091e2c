package dev.undercroft.cli.headless;

import dev.undercroft.cli.system.Arguments;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.headless.HeadlessGame;
import dev.undercroft.replay.ReplayJson;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.atomic.AtomicLong;

/** Writes replays to a folder, numbered so that none replaces another, even of an earlier run. */
final class SavedReplays {
  private final Path folder;
  private final AtomicLong numbers = new AtomicLong();

  SavedReplays(Path folder) {
    this.folder = Arguments.outputFolder(folder);
  }

  void save(HeadlessGame game) {
    byte[] replay = ReplayJson.write(game.replay());
    boolean saved = false;
    while (!saved) {
      saved =
          saveAs(
              folder.resolve(
                  game.known().ruleset().name() + "-" + numbers.incrementAndGet() + ".json"),
              replay);
    }
  }

  private static boolean saveAs(Path file, byte[] replay) {
    try {
      Files.write(file, replay, StandardOpenOption.CREATE_NEW);
      return true;
    } catch (FileAlreadyExistsException taken) {
      return false;
    } catch (IOException e) {
      throw new Failure("cannot write " + file, e);
    }
  }
}
