package dev.undercroft.gateway.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.gateway.ServicesDown;
import dev.undercroft.gateway.requests.PageRequest;
import dev.undercroft.testing.ServiceUnderTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
@QuarkusTestResource(ServicesDown.class)
class AuditLogTest {
  @Inject AuditLog log;

  @Test
  void entriesAreFoundByTheirSubjectsCurrentNameNewestFirst() {
    JsonNode guest = ServiceUnderTest.http().post("/api/guests", "").expect(201).json();
    String name = guest.path("agent").asText();
    Map<String, Object> key =
        ServiceUnderTest.query("select id, agent_id from key_details where agent = ?", name).get(0);
    add("/agent", key.get("agent_id"));
    add("/key", key.get("id"));
    add("/other", UUID.randomUUID());

    List<AuditEntry> found =
        log.find(new PageRequest(name.toUpperCase(Locale.ROOT), 10, 0)).await().indefinitely();

    assertThat(found).extracting(AuditEntry::path).containsExactly("/key", "/agent");
    assertThat(found).extracting(AuditEntry::subjectName).containsOnly(name);
  }

  private static void add(String path, Object subject) {
    ServiceUnderTest.query(
        "insert into audit (admin, method, path, subject, body) values ('root', 'PUT', ?, ?::uuid, '') returning id",
        path,
        subject.toString());
  }
}
