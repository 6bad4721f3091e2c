package dev.undercroft.spectator.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.undercroft.events.ContestTag;
import dev.undercroft.events.TextHidden;
import dev.undercroft.events.Topic;
import dev.undercroft.service.kafka.EventConsumer;
import dev.undercroft.spectator.TestGame;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.testing.Topics;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Objects;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class HidingAnnouncerTest {
  @Inject Topics topics;

  @Test
  void hidingAndShowingAreAnnouncedForRankedGamesButNotForPractice() {
    TestGame ranked = new TestGame();
    TestGame practice =
        new TestGame(TestGame.header(UUID.randomUUID(), "a/model", TestGame.CALM, false), null);
    topics.deliver(Topic.GAMES, ranked.start(), practice.start());

    practice.hideReasoning(true).expect(200);
    ranked.hideReasoning(true).expect(200);
    TextHidden hidden = await().until(() -> announced(ranked, true), Objects::nonNull);
    ranked.hideReasoning(false).expect(200);
    TextHidden shown = await().until(() -> announced(ranked, false), Objects::nonNull);

    assertThat(hidden.agentId()).isEqualTo(ranked.agent());
    assertThat(hidden.modelId()).isEqualTo("a/model");
    assertThat(shown.at()).isAfter(hidden.at());
    assertThat(announced(practice, true)).isNull();
  }

  @Test
  void soIsHidingAContestsGame() {
    TestGame game = TestGame.ofContest(new ContestTag(UUID.randomUUID(), UUID.randomUUID(), 1));
    topics.deliver(Topic.GAMES, game.start(), game.finish());

    game.hideReasoning(true).expect(200);

    assertThat(await().until(() -> announced(game, true), Objects::nonNull).agentId())
        .isEqualTo(game.agent());
  }

  private TextHidden announced(TestGame game, boolean hidden) {
    return EventConsumer.only(TextHidden.class, topics.sent(Topic.AGENTS)).stream()
        .filter(event -> event.gameId().equals(game.id()) && event.hidden() == hidden)
        .findFirst()
        .orElse(null);
  }
}
