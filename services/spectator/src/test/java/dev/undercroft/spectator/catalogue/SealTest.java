package dev.undercroft.spectator.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.events.ContestTag;
import dev.undercroft.events.Topic;
import dev.undercroft.spectator.TestGame;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.testing.Topics;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class SealTest {
  private static final List<String> VIEWS =
      List.of(
          "",
          "/stream",
          "/replay",
          "/frames",
          "/timeline",
          "/calls",
          "/calls/0",
          "/prompt?call=0",
          "/picture.png",
          "/replay.gif",
          "/solution",
          "/review",
          "/review/line?turn=0",
          "/samples?par=true",
          "/rivals");

  @Inject Topics topics;

  private final UUID contest = UUID.randomUUID();
  private TestGame game;

  @BeforeEach
  void startAContestsGame() {
    game = TestGame.ofContest(new ContestTag(contest, UUID.randomUUID(), 2));
    topics.deliver(Topic.GAMES, game.start(), game.reply("wait"));
  }

  @Test
  void everyViewIsRefusedAndNamesOnlyTheContest() {
    List<CompletableFuture<Answer>> answers =
        VIEWS.stream()
            .map(
                view ->
                    CompletableFuture.supplyAsync(
                        () -> game.get(view), task -> new Thread(task).start()))
            .toList();

    for (CompletableFuture<Answer> answer : answers) {
      JsonNode refusal = answer.join().expect(403).json();
      assertThat(refusal.fieldNames()).toIterable().containsExactly("error", "reason", "contestId");
      assertThat(refusal.path("contestId").asText()).isEqualTo(contest.toString());
    }
  }

  @Test
  void noListHoldsIt() {
    assertThat(listed("contest=" + contest)).isEmpty();
    assertThat(listed("agent=" + game.agent())).isEmpty();
    assertThat(listed("contest=true&agent=" + game.agent())).isEmpty();
    assertThat(listed("status=in_progress&trial=any&limit=200"))
        .doesNotContain(game.id().toString());
  }

  @Test
  void aStreamOfSeveralGamesCallsItMissing() {
    String stream = ServiceUnderTest.http().get("/api/games/stream?games=" + game.id()).text();

    assertThat(stream).contains("missing").doesNotContain("title");
  }

  @Test
  void itsEndingMakesItAnOrdinaryReplay() {
    topics.deliver(Topic.GAMES, game.finish());

    assertThat(listed("contest=" + contest)).containsExactly(game.id().toString());
    assertThat(game.get("").expect(200).json().at("/contest/number").intValue()).isEqualTo(2);
    assertThat(game.get("/replay").expect(200).text()).contains(TestGame.SEED);
  }

  @Test
  void aListOfPracticeGamesCanLeaveItOut() {
    topics.deliver(Topic.GAMES, game.finish());

    assertThat(listed("contest=true&agent=" + game.agent())).containsExactly(game.id().toString());
    assertThat(listed("contest=false&agent=" + game.agent())).isEmpty();
  }

  private static List<String> listed(String query) {
    return ServiceUnderTest.http()
        .get("/api/games?" + query)
        .expect(200)
        .json()
        .findValuesAsText("gameId");
  }
}
