package dev.undercroft.gateway.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Http;
import dev.undercroft.gateway.ServicesDown;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.wheel.Wheel;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;

/** What the gateway answers by itself, while every service and Keycloak are down. */
@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
@QuarkusTestResource(ServicesDown.class)
class DispatcherTest {
  private final Http anonymous = Http.at(ServiceUnderTest.http().base());

  @Test
  void theWholeApiDocumentIsServed() {
    assertThat(anonymous.get("/agent-api-openapi.yaml").expect(200).text())
        .contains("submitAction", "previewMap");
    assertThat(anonymous.get("/api/maps/preview").expect(503).text()).contains("mapgen");
  }

  @Test
  void thePythonClientIsServedUnderTheNameOfItsVersion() throws IOException {
    var expected = new Wheel(Path.of("../clients/python"), Wheel.ANY);
    byte[] wheel = anonymous.get("/agent-api-docs/" + expected.fileName()).expect(200).bytes();
    Map<String, byte[]> served = new HashMap<>();
    try (var zip = new ZipInputStream(new ByteArrayInputStream(wheel))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        served.put(entry.getName(), zip.readAllBytes());
      }
    }
    assertThat(served).containsKey("undercroft/client.py");
    expected
        .files()
        .forEach((name, bytes) -> assertThat(served.get(name)).as(name).isEqualTo(bytes));
  }

  @Test
  void aGuestsKeyWorksAtOnce() {
    JsonNode quota = guest().get("/api/agent/quota").expect(200).json();
    assertThat(quota.path("gamesToday").intValue()).isZero();
    assertThat(quota.path("gamesPerDay").intValue()).isPositive();
  }

  @Test
  void theCallerIsCheckedBeforeItLearnsOfAWrongPathOrMethod() {
    Http guest = guest();
    anonymous.get("/api/agent/nothing").expect(401);
    guest.get("/api/agent/nothing").expect(404);
    anonymous.delete("/api/agent/games").expect(401);
    Answer refused = guest.delete("/api/agent/games").expect(405);
    assertThat(refused.header("Allow")).isEqualTo("POST, GET, HEAD");
    guest.get("/api/admin/nothing").expect(401);
  }

  @Test
  void aPageOfAnotherOriginCannotMakeGuests() {
    anonymous.header("Origin", "http://other.test").post("/api/guests", "").expect(403);
    anonymous.header("Origin", "http://arena.test").post("/api/guests", "").expect(201);
  }

  @Test
  void aBrowserOnKeycloaksPagesIsLedBackToTheSite() {
    String form = "/auth/realms/undercroft/login-actions/authenticate";
    Answer page = anonymous.header("Accept", "text/html").post(form, "").expect(303);
    assertThat(page.header("Location")).isEqualTo("/account?interrupted");
    anonymous.post(form, "").expect(503);
  }

  @Test
  void metricsNeedTheSecret() {
    anonymous.get("/q/metrics").expect(404);
    ServiceUnderTest.http().get("/q/metrics").expect(200);
  }

  private Http guest() {
    return anonymous.bearer(
        anonymous.post("/api/guests", "").expect(201).json().path("key").asText());
  }
}
