package dev.undercroft.sessions.levels;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.testing.ServiceUnderTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class LevelsResourceTest {
  @Test
  void aFaultyLevelHasItsGridAndTheFaultsTile() {
    JsonNode report =
        check(Map.of("level", "####\n#@>#\n####\n---\n#####\n#@?>#\n#####", "levelIndex", 2))
            .expect(200)
            .json();

    assertThat(report.path("count").intValue()).isEqualTo(2);
    assertThat(report.path("faults")).hasSize(1);
    assertThat(report.at("/faults/0/line").intValue()).isEqualTo(6);
    assertThat(report.at("/faults/0/tile")).hasToString("[2,1]");
    assertThat(report.at("/grid/rows/1/text").asText()).isEqualTo("#@?>#");
  }

  @Test
  void aFileWithNoLevelIsAFaultButABadRequestIsAnError() {
    assertThat(check(Map.of("level", "  ")).expect(200).json().at("/faults/0/cause").asText())
        .contains("no level here");
    check(Map.of()).expect(400);
    check(Map.of("level", "#", "ruleset", "trials")).expect(400);
    check(Map.of("level", "#", "levelIndex", 0)).expect(400);
  }

  @Test
  void theRulesetsAreListedWithTheirTeachingLevels() {
    JsonNode rulesets =
        ServiceUnderTest.http().get("/api/rulesets").expect(200).json().path("rulesets");

    assertThat(rulesets.findValuesAsText("ruleset")).startsWith("classic@1", "depths@1");
    assertThat(rulesets.at("/1/levels").findValuesAsText("name")).contains("one-boulder");
  }

  private static Answer check(Object body) {
    return ServiceUnderTest.http().post("/api/levels/check", body);
  }
}
