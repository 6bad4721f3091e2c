package dev.undercroft.mapgen.previews;

import static dev.undercroft.testing.ServiceUnderTest.http;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Http;
import dev.undercroft.service.identity.GatewayHeaders;
import dev.undercroft.testing.ServiceUnderTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class PreviewsTest {
  @Test
  void theStepsEndInThePreviewedMap() {
    String query = "?generator=caves&seed=a+b&size=40x20&fill=47";
    JsonNode map = get("preview" + query).expect(200).json();
    JsonNode making = get("steps" + query).expect(200).json();

    assertThat(map.path("seed").asText()).isEqualTo("a b");
    assertThat(map.path("rows")).hasSize(20).allMatch(row -> row.asText().length() == 40);
    assertThat(making.path("map")).isEqualTo(map);
    assertThat(making.path("steps")).isNotEmpty();
    assertThat(making.path("distances")).hasSize(40 * 20);
  }

  @Test
  void aLargeMapHasNoSteps() {
    assertThat(get("steps?size=201x100").expect(200).json().path("steps")).isEmpty();
  }

  @Test
  void eachListedParameterIsTakenWithItsUsualValue() {
    JsonNode generators = get("generators").expect(200).json().path("generators");
    assertThat(generators).hasSize(3);
    for (JsonNode generator : generators) {
      String plain = "preview?size=30x20&generator=" + generator.path("name").asText();
      var explicit = new StringBuilder(plain);
      for (JsonNode parameter : generator.path("parameters")) {
        explicit.append(
            "&%s=%s".formatted(parameter.path("name").asText(), parameter.path("usual").asText()));
      }
      assertThat(get(explicit.toString()).expect(200).text()).isEqualTo(get(plain).text());
    }
  }

  @Test
  void aBadPreviewNamesItsCause() {
    assertThat(get("preview?size=9999x9999").expect(400).text()).contains("from 16 to 500");
    assertThat(get("preview?generator=maze").expect(400).text()).contains("unknown generator");
    assertThat(get("preview?generator=wfc&sample=moon").expect(400).text())
        .contains("unknown sample");
  }

  @Test
  void aPreviewReportsItsCpuTimeEvenWhenItIsRefused() {
    assertThat(get("preview").expect(200).header(GatewayHeaders.CPU)).matches("[1-9]\\d*");
    assertThat(get("preview?generator=wfc&sample=moon").expect(400).header(GatewayHeaders.CPU))
        .matches("\\d+");
  }

  @Test
  void onlyTheGatewayIsAnswered() {
    assertThat(Http.at(http().base()).get("/api/maps/generators").status()).isEqualTo(403);
  }

  private static Answer get(String path) {
    return http().get("/api/maps/" + path);
  }
}
