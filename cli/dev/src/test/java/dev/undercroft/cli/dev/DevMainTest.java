package dev.undercroft.cli.dev;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.cli.command.RootCommand;
import dev.undercroft.cli.shipped.CheckoutOnly;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class DevMainTest {
  @Test
  void theShippedHelpListsEveryToolAsItDescribesItself() {
    assertThat(RootCommand.with(CheckoutOnly.COMMANDS).getUsageMessage())
        .isEqualTo(RootCommand.with(DevMain.COMMANDS).getUsageMessage());
  }

  @Test
  void theLauncherSendsEveryToolHere() throws IOException {
    String names = String.join(" | ", RootCommand.with(DevMain.COMMANDS).getSubcommands().keySet());
    assertThat(Files.readString(Path.of("../../undercroft"))).contains("  " + names + ")");
  }
}
