package dev.undercroft.gateway.own;

import static dev.undercroft.testing.ServiceUnderTest.query;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.undercroft.events.AgentRenamed;
import dev.undercroft.events.Topic;
import dev.undercroft.gateway.ServicesDown;
import dev.undercroft.gateway.keys.PublicNames;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.testing.Topics;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Keycloak and sessions are down throughout. */
@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
@QuarkusTestResource(ServicesDown.class)
class AccountDeletionTest {
  @Inject AccountDeletion deletion;
  @Inject Topics topics;

  private final UUID account = UUID.randomUUID();

  @BeforeEach
  void register() {
    query("insert into accounts (id, kind, status) values (?, 'PERSON', 'ACTIVE')", account);
  }

  @Test
  void aHiddenAgentStaysHiddenAndTheOthersBecomeAnonymous() {
    UUID hidden = agent(true);
    UUID shown = agent(false);
    deletion.delete(account).await().indefinitely();
    await()
        .untilAsserted(
            () ->
                assertThat(topics.sent(Topic.AGENTS))
                    .map(event -> ((AgentRenamed) event).agent())
                    .contains(PublicNames.of(hidden, "", true), PublicNames.anonymous(shown)));
    assertThat(query("select name from agents where id = ?", hidden).get(0))
        .containsEntry("name", PublicNames.anonymous(hidden));
  }

  @Test
  void aCleanUpThatFailsLeavesTheAccountDeletedAndStaysDue() {
    agent(false);
    deletion.delete(account).await().indefinitely();
    assertThat(query("select status, clean_up_at from accounts where id = ?", account).get(0))
        .containsEntry("status", "DELETED")
        .extractingByKey("clean_up_at")
        .isNotNull();
  }

  private UUID agent(boolean hidden) {
    UUID id = UUID.randomUUID();
    query(
        "insert into agents (id, account_id, name, human, hidden, created_at) values (?, ?, ?, false, ?, now())",
        id,
        account,
        "bot-" + id,
        hidden);
    return id;
  }
}
