package dev.undercroft.cli.upgrade;

import dev.undercroft.cli.harness.ScratchHome;
import dev.undercroft.cli.system.Folders;
import dev.undercroft.cli.system.Installation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code undercroft test upgrade}: docs/releases.md lists its steps. */
@Command(
    name = "upgrade",
    description = "Fills an arena with the last release, and opens it with today's code.")
public final class UpgradeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() throws IOException {
    Tally tally = new Tally(spec.commandLine().getOut());
    Release release = Release.last();
    tally.section("building the release " + release.commit());
    Installation released = release.built();
    Path work = Installation.current().resolve("target/upgrade");
    Folders.delete(work);
    Folders.createPrivate(work);

    try (ScratchHome first = new ScratchHome();
        ScratchHome second = new ScratchHome()) {
      Upgrade upgrade = new Upgrade(tally, release, released, work);
      tally.check("every step ran to its end", () -> upgrade.on(first.home(), second.home()));
      Folders.copy(first.home().resolve("logs"), work.resolve("logs/upgraded"));
      Folders.copy(second.home().resolve("logs"), work.resolve("logs/restored"));
      spec.commandLine().getOut().println("\nThe arenas' logs are in " + work.resolve("logs"));
    }
    return tally.finish();
  }
}
