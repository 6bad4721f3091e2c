package dev.undercroft.system.operations;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.undercroft.cli.harness.ExtraCopy;
import dev.undercroft.cli.parts.App;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Http;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.system.Agent;
import dev.undercroft.system.Arena;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Probes, metrics and logs, as an operator's tools read them. */
@Tag("arena")
class MonitoringTest {
  private final Arena arena = Arena.shared();

  @Test
  void everyPartAnswersProbesWithoutASecret() {
    for (String part : App.SERVICES) {
      Http probe = Http.at(arena.url(part));
      assertThat(probe.get("/q/health/live").expect(200).json().path("status").asText())
          .isEqualTo("UP");
      assertThat(probe.get("/q/health/ready").expect(200).json().path("checks"))
          .as("%s checks its database", part)
          .isNotEmpty();
    }
  }

  @Test
  @Tag("alone")
  void aLogLineIsJsonWithTheIdThatTheCallerWasGiven() {
    Answer answer;
    // A missing table is a failure that nobody foresaw, so it is logged.
    arena.sql("leaderboard", "alter table baseline_games rename to hidden");
    try {
      // The document allows no 500, so this client is one that does not validate answers.
      answer = new RunningStack(arena.home()).http().get("/api/leaderboard").expect(500);
    } finally {
      arena.sql("leaderboard", "alter table hidden rename to baseline_games");
    }
    String id = answer.header("X-Request-Id");
    assertThat(answer.text()).doesNotContain("baseline_games");
    Arena.eventually(
        () -> {
          List<String> lines = new ArrayList<>();
          for (String copy : arena.copiesOf("leaderboard")) {
            lines.addAll(Files.readAllLines(arena.home().log(copy)));
          }
          JsonNode line =
              new ObjectMapper()
                  .readTree(
                      lines.stream().filter(text -> text.contains(id)).findFirst().orElseThrow());
          assertThat(line.at("/mdc/requestId").asText()).isEqualTo(id);
          assertThat(line.path("level").asText()).isEqualTo("ERROR");
          assertThat(line.path("stackTrace").asText()).contains("baseline_games");
        });
  }

  @Test
  void aRequestsOwnLineHasItsIdAndNeverAKey() {
    String key = arena.agent("careless").key();
    try (ExtraCopy gateway =
        arena.extraCopy("gateway", Map.of("UNDERCROFT_LOG_REQUESTS", "true"))) {
      String id =
          arena
              .http()
              .movedTo(gateway.url())
              .bearer(key)
              .delete("/api/admin/keys/" + key + "?key=" + key)
              .expect(401)
              .header("X-Request-Id");
      Arena.eventually(
          () ->
              assertThat(Files.readAllLines(gateway.log()))
                  .anyMatch(
                      line ->
                          line.contains(id)
                              && line.contains("DELETE /api/admin/keys/... answered 401")));
      assertThat(gateway.log()).content().doesNotContain(key.substring(4));
    }
  }

  @Test
  void theDashboardAndTheAlertsUseOnlyMetricsThatAScrapeGives() throws IOException {
    Agent agent = arena.agent("measured");
    agent.abandon(agent.start()).expect(200);
    JsonNode job =
        new ObjectMapper()
            .readTree(arena.undercroft("scrape-config").succeeded())
            .at("/scrape_configs/0");
    String token = job.at("/authorization/credentials").asText();
    StringBuilder scraped = new StringBuilder();
    for (JsonNode target :
        job.findValues("targets").stream().flatMap(JsonNode::valueStream).toList()) {
      Http part = Http.at("http://" + target.asText());
      scraped.append(part.bearer(token).get(job.path("metrics_path").asText()).expect(200).text());
      assertThat(part.get("/q/metrics").status()).isIn(403, 404);
      assertThat(part.bearer(token).get("/internal/stats").status()).isIn(403, 404);
    }
    Set<String> offered =
        scraped
            .toString()
            .lines()
            .map(line -> line.replaceFirst("[{ ].*", ""))
            .collect(Collectors.toSet());
    for (String file : List.of("alerts.yaml", "dashboard.json")) {
      String text = Files.readString(Installation.current().resolve("deploy/monitoring/" + file));
      assertThat(
              Pattern.compile("\\b(undercroft|jvm|process)_\\w+")
                  .matcher(text)
                  .results()
                  .map(found -> found.group())
                  .toList())
          .as(file)
          .hasSizeGreaterThan(5)
          .isSubsetOf(offered);
    }
  }
}
