package dev.undercroft.sessions.games;

import static dev.undercroft.testing.ServiceUnderTest.query;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.undercroft.sessions.TestAgent;
import dev.undercroft.testing.ServiceUnderTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class GuestRetentionTest {
  private static final String LEVEL = "title: Passing\n\n#####\n#@.>#\n#####";

  @Inject GuestRetention retention;

  @Test
  void onlyGuestsConfirmedGamesGoOnceOldEnoughAndTheirLevelWithTheLast() {
    TestAgent guest = TestAgent.guest();
    TestAgent member = TestAgent.create();
    UUID members = confirmed(ended(member, member.start()));
    UUID running = guest.start();
    UUID unconfirmed = ended(guest, guest.start(Map.of("level", LEVEL)));
    UUID recent = guest.start();
    UUID old = confirmed(ended(guest, guest.start(Map.of("level", LEVEL))));
    Instant limit = Instant.now().plusMillis(1);
    await().until(() -> Instant.now().isAfter(limit.plusMillis(1)));
    confirmed(ended(guest, recent));

    deleteAllEndedBefore(limit);

    guest.get(old, "scene").expect(404);
    assertThat(query("select 1 from turn_log where game = ?", old)).isEmpty();
    member.state(members);
    List.of(running, unconfirmed, recent).forEach(guest::state);

    confirmed(unconfirmed);
    deleteAllEndedBefore(limit);
    assertThat(query("select 1 from document where body = ?", LEVEL)).isEmpty();
  }

  private void deleteAllEndedBefore(Instant limit) {
    await().until(() -> !retention.deleteOneEndedBefore(limit).await().indefinitely());
  }

  private static UUID ended(TestAgent agent, UUID game) {
    agent.abandon(game).expect(200);
    return game;
  }

  private static UUID confirmed(UUID game) {
    query(
        "update game set spectator_confirmed = true, leaderboard_confirmed = true where id = ?",
        game);
    return game;
  }
}
