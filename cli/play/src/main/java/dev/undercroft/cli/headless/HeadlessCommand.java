package dev.undercroft.cli.headless;

import dev.undercroft.cli.system.Arguments;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.content.Rulesets;
import dev.undercroft.headless.Headless;
import dev.undercroft.headless.HeadlessGame;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code undercroft headless}. */
@Command(
    name = "headless",
    description =
        "Serve games over standard input and output, with no server. Try {\"op\":\"create\"}.")
public final class HeadlessCommand implements Runnable {
  @Option(names = "--replays", paramLabel = "DIR", description = "Save each game that ends here.")
  private @Nullable Path replays;

  @Option(names = "--packs", paramLabel = "DIR", description = "A folder of content packs.")
  private @Nullable Path packs;

  @Override
  public void run() {
    Rulesets rulesets =
        packs == null ? Rulesets.builtIn() : Rulesets.withPacks(Arguments.existingFolder(packs));
    Consumer<HeadlessGame> onEnd = replays == null ? game -> {} : new SavedReplays(replays)::save;
    try {
      Headless.serve(
          rulesets, onEnd, new MappedFiles(), System.in, new FileOutputStream(FileDescriptor.out));
    } catch (IOException e) {
      throw new Failure("the other end of the pipe has gone", e);
    }
  }
}
