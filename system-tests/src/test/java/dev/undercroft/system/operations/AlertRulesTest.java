package dev.undercroft.system.operations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.cli.checks.Tool;
import dev.undercroft.cli.parts.App;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.cli.system.Programs;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The alert rules, as Prometheus evaluates them. */
class AlertRulesTest {
  private final Path folder = Installation.current().resolve("deploy/monitoring");

  @Test
  void theyFireWhenAPartOrACopyLeavesDns() throws IOException {
    String promtool = Tool.PROMTOOL.program().toString();
    assertThat(
            Programs.run(
                "promtool", Programs.in(folder, promtool, "test", "rules", "alerts.test.yaml")))
        .contains("SUCCESS");
  }

  @Test
  void everyApplicationIsMissedByName() {
    assertThat(folder.resolve("alerts.yaml"))
        .content()
        .contains(
            App.KINDS.stream()
                .map(kind -> "absent(up{job=\"undercroft\", part=\"" + kind + "\"})")
                .toList());
  }
}
