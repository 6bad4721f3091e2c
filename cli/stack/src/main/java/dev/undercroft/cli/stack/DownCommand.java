package dev.undercroft.cli.stack;

import dev.undercroft.cli.home.Home;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "down", description = "Stops every process of the arena. Its data stays.")
public final class DownCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() throws IOException {
    Home home = Home.current();
    String result = Shutdown.of(home) ? "Stopped the arena of " : "Nothing was running in ";
    spec.commandLine().getErr().println(result + home.folder());
    return 0;
  }
}
