package dev.undercroft.views.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutcomeJsonTest {
  @ParameterizedTest
  @CsvSource({
    "VICTORY,completed,result,victory",
    "DEATH,completed,result,death",
    "TIMEOUT,abandoned,reason,timeout",
    "DISCONNECTED,abandoned,reason,disconnected"
  })
  void anEndingIsSpelledAsTheContractSays(Ending ending, String status, String key, String word) {
    var outcome = new Outcome.Ended(ending, 3, 40);
    assertThat(OutcomeJson.write(outcome))
        .hasToString(
            "{\"status\":\"%s\",\"%s\":\"%s\",\"floor\":3,\"turns\":40}", status, key, word);
    assertThat(OutcomeJson.read(OutcomeJson.write(outcome))).isEqualTo(outcome);
  }

  @Test
  void aRunningGameHasOnlyItsStatus() {
    assertThat(OutcomeJson.write(Outcome.IN_PROGRESS)).hasToString("{\"status\":\"in_progress\"}");
  }

  @Test
  void aResultThatDoesNotFitItsStatusIsRefused() {
    var json = OutcomeJson.write(new Outcome.Ended(Ending.DEATH, 1, 1)).put("result", "timeout");
    assertThatThrownBy(() -> OutcomeJson.read(json)).hasMessage("result must be victory or death");
  }
}
