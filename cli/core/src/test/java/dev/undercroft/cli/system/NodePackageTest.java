package dev.undercroft.cli.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NodePackageTest {
  @ParameterizedTest
  @CsvSource({
    "v18.20.8, false",
    "v20.18.3, false",
    "v20.19.0, true",
    "v21.7.3, false",
    "v22.11.0, false",
    "v22.12.0, true",
    "v24.0.0-nightly, true",
    "nonsense, false"
  })
  void onlyANodeThatRunsViteWillDo(String version, boolean accepted) {
    assertThat(NodePackage.runsVite(version)).isEqualTo(accepted);
  }

  @Test
  void thoseAreTheVersionsThatTheLockedViteAsksFor() throws IOException {
    JsonNode locked =
        Http.JSON.readTree(new File("../../web-spectator/package-lock.json")).path("packages");
    assertThat(locked.path("node_modules/vite").at("/engines/node").asText())
        .isEqualTo("^20.19.0 || >=22.12.0")
        .isEqualTo(locked.path("").at("/engines/node").asText());
  }
}
