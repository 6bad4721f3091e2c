package dev.undercroft.gateway.own;

import static dev.undercroft.testing.ServiceUnderTest.query;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undercroft.gateway.ServicesDown;
import dev.undercroft.service.identity.GatewayHeaders;
import dev.undercroft.testing.ServiceUnderTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
@QuarkusTestResource(ServicesDown.class)
class OwnGamesTest {
  @Inject OwnGames games;

  @AfterEach
  void takeServicesDown() {
    ServicesDown.goDownAgain();
  }

  @Test
  void abandoningAGameSpendsTheAccountsBudget() {
    UUID account = UUID.randomUUID();
    query("insert into accounts (id, kind, status) values (?, 'PERSON', 'ACTIVE')", account);
    query(
        "insert into agents (id, account_id, name, human, hidden, created_at) values (?, ?, ?, false, false, now())",
        UUID.randomUUID(),
        account,
        "bot-" + account);
    ServicesDown.answerWith(
        exchange -> {
          exchange.getResponseHeaders().set(GatewayHeaders.CPU, "200000000");
          exchange.sendResponseHeaders(200, 2);
          exchange.getResponseBody().write("{}".getBytes(UTF_8));
          exchange.close();
        });

    assertThat(games.abandon(account, UUID.randomUUID()).await().indefinitely().status())
        .isEqualTo(200);
    assertThatThrownBy(() -> games.abandon(account, UUID.randomUUID()).await().indefinitely())
        .hasMessageContaining("CPU budget");
  }
}
