package dev.undercroft.headless;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.BadInput;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.ranking.exam.Exam;
import dev.undercroft.trials.Family;
import dev.undercroft.trials.Trials;
import dev.undercroft.views.affordances.ActionIds;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExamOperationsTest {
  private final Protocol protocol = new Protocol();

  private JsonNode next(String exam) {
    return protocol.ask("{'op':'next','examId':'%s'}", exam);
  }

  private JsonNode rating() {
    return protocol.ask("{'op':'rating','examId':'exam-1'}");
  }

  private void about(JsonNode trial, String op) {
    protocol.ask("{'op':'%s','gameId':%s}", op, trial.path("gameId"));
  }

  private void pass(JsonNode trial, JsonNode gameId) {
    var source =
        Trials.source(
            trial.path("family").asText(),
            trial.path("level").asInt(),
            trial.path("seed").asText());
    var solution = Trials.solve(Rulesets.trials(), Dungeons.make(Rulesets.trials(), source));
    for (var call : solution.calls()) {
      protocol.ask("{'op':'step','gameId':%s,'text':'Action: %s'}", gameId, ActionIds.of(call));
    }
  }

  @Test
  void aTrialIsFailedIfItIsAbandonedOrForgotten() {
    protocol.ask("{'op':'exam','seed':1}");
    JsonNode first = next("exam-1");
    pass(first, first.path("gameId"));
    about(first, "forget");
    about(next("exam-1"), "abandon");
    about(next("exam-1"), "forget");

    assertThat(rating().path("results").findValuesAsText("passed"))
        .containsExactly("true", "false", "false");
    assertThat(next("exam-1").path("number").asInt()).isEqualTo(4);
  }

  @Test
  void anOpenTrialIsDealtAgainAndPassingACopyDoesNotPassIt() {
    protocol.ask("{'op':'exam','seed':1,'modelId':'m'}");
    JsonNode trial = next("exam-1");
    pass(trial, protocol.ask("{'op':'copy','gameId':'game-1'}").path("gameId"));

    assertThat(next("exam-1")).isEqualTo(trial);
    assertThat(rating().path("openGameId").asText()).isEqualTo("game-1");
    assertThat(rating().path("status").asText()).isEqualTo("in_progress");
    assertThat(rating().path("trialsPlayed").asInt()).isZero();
  }

  @Test
  void theSameSeedAndResultsDealTheSameTrial() {
    String seed = protocol.ask("{'op':'exam'}").path("seed").asText();
    about(next("exam-1"), "abandon");
    protocol.ask("{'op':'exam','seed':'%s','results':%s}", seed, rating().path("results"));
    protocol.ask("{'op':'exam','seed':'another','results':%s}", rating().path("results"));

    JsonNode second = next("exam-1");
    JsonNode resumed = next("exam-2");
    assertThat(resumed.path("number").asInt()).isEqualTo(2);
    assertThat(resumed.path("seed")).isEqualTo(second.path("seed"));
    assertThat(resumed.path("observation")).isEqualTo(second.path("observation"));
    assertThat(next("exam-3").path("seed")).isNotEqualTo(second.path("seed"));
  }

  @Test
  void afterTheLastTrialTheExamIsDoneAndRated() {
    String failed = "{\"family\":\"levers\",\"level\":1,\"passed\":false}";
    protocol.ask("{'op':'exam','results':%s}", Collections.nCopies(Exam.TRIALS - 1, failed));
    about(next("exam-1"), "abandon");

    assertThat(next("exam-1").toString()).isEqualTo("{\"done\":true}");
    JsonNode exam = rating();
    assertThat(exam.path("status").asText()).isEqualTo("finished");
    assertThat(exam.path("openGameId").isNull()).isTrue();
    assertThat(exam.at("/families/levers").toString().replace('"', '\''))
        .isEqualTo("{'value':1.0,'low':1.0,'high':1.0,'bound':'below'}");
    assertThat(exam.at("/abilities/deduce/value").isNumber()).isTrue();
  }

  @Test
  void theFamiliesAreListedAloneAndInTheMetadata() {
    JsonNode families = protocol.ask("{'op':'trials'}").path("families");

    assertThat(families.findValuesAsText("family"))
        .isEqualTo(Trials.FAMILIES.stream().map(Family::name).toList());
    assertThat(protocol.ask("{'op':'metadata','ruleset':'trials'}").path("families"))
        .isEqualTo(families);
    assertThat(protocol.ask("{'op':'metadata'}").has("families")).isFalse();
  }

  @Test
  void examsAreLimitedUntilOneIsForgotten() {
    for (int exam = 0; exam < ExamOperations.MAX_EXAMS; exam++) {
      protocol.ask("{'op':'exam','seed':1}");
    }
    assertThatThrownBy(() -> protocol.ask("{'op':'exam'}")).hasMessageContaining("exams are held");

    protocol.ask("{'op':'forget','examId':'exam-1'}");
    assertThat(protocol.ask("{'op':'exam'}").path("examId").asText()).isEqualTo("exam-1001");
    assertThatThrownBy(this::rating).hasMessage("No such exam.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'op':'next'} | examId",
        "{'op':'exam','results':7} | results",
        "{'op':'exam','results':[{'family':'levers','level':1}]} | results",
        "{'op':'exam','results':[{'family':'chess','level':1,'passed':true}]} | family",
        "{'op':'exam','results':[{'family':'levers','level':99,'passed':true}]} | level",
        "{'op':'exam','results':[{'family':'levers','level':1,'passed':'yes'}]} | passed",
        "{'op':'batch','trial':'levers'} | must be text for levers",
        "{'op':'batch','ruleset':'trials'} | is required with the ruleset trials"
      })
  void aBadRequestIsRefusedWithItsCause(String request, String cause) {
    assertThatThrownBy(() -> protocol.ask(request))
        .isInstanceOfSatisfying(
            BadInput.class,
            refused -> assertThat(Refusal.json(refused).toString()).contains(cause));
  }
}
