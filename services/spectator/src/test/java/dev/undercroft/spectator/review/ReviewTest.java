package dev.undercroft.spectator.review;

import static dev.undercroft.events.Topic.GAMES;
import static dev.undercroft.testing.ServiceUnderTest.http;
import static dev.undercroft.testing.ServiceUnderTest.query;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Http;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.events.ContestTag;
import dev.undercroft.replay.ReplayJson;
import dev.undercroft.review.Cause;
import dev.undercroft.review.Mistake;
import dev.undercroft.review.Review;
import dev.undercroft.review.ReviewJson;
import dev.undercroft.review.Reviewer;
import dev.undercroft.service.identity.GatewayHeaders;
import dev.undercroft.spectator.TestGame;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.testing.Topics;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class ReviewTest {
  @Inject Topics topics;
  @Inject ReviewWorker worker;

  private final TestGame game = new TestGame();

  @Test
  void aReviewIsMadeOnRequestOnceAndIsThatOfTheReplayFile() {
    topics.deliver(GAMES, game.start(), game.waitTurns(3), game.finish());
    game.get("/review?start=false").expect(204);

    Answer first = game.get("/review").expect(202);
    JsonNode review = outcomeOf(game).expect(200).json();

    assertThat(first.header("Retry-After")).isEqualTo("1");
    assertThat(ReviewJson.read(review))
        .isEqualTo(new Reviewer().review(ReplayJson.read(game.get("/replay").bytes())));
    assertThat(game.get("/review?start=false").expect(200).json()).isEqualTo(review);
    assertThat(query("select attempts, version from reviews where game_id = ?", game.id()))
        .containsExactly(Map.of("attempts", 1, "version", Review.VERSION));
  }

  @Test
  void aRunningOrSealedGameIsRefusedAndNothingIsQueued() {
    TestGame sealed = TestGame.ofContest(new ContestTag(UUID.randomUUID(), UUID.randomUUID(), 1));
    topics.deliver(GAMES, game.start(), sealed.start());

    game.get("/review").expect(409);
    sealed.get("/review").expect(403);
    sealed.get("/review/line?turn=0").expect(403);

    assertThat(query("select from reviews where game_id in (?, ?)", game.id(), sealed.id()))
        .isEmpty();
  }

  @Test
  void whoeverStartsAReviewPaysADepositAndLaterTheRest() {
    topics.deliver(GAMES, game.start(), game.waitTurns(3), game.finish());
    Http payer = http().header(GatewayHeaders.PAYER, "account:" + game.agent());

    assertThat(charged(payer.get(game.path() + "/review").expect(202))).isEqualTo(3000);
    outcomeOf(game).expect(200);
    query("update reviews set owed_micros = 50000000 where game_id = ?", game.id());

    assertThat(charged(game.get("/review"))).as("another caller").isLessThan(50_000_000);
    assertThat(charged(payer.get(game.path() + "/review"))).isGreaterThan(50_000_000);
    assertThat(charged(payer.get(game.path() + "/review"))).isLessThan(50_000_000);
  }

  @Test
  void aReviewWhoseCopyWasKilledIsTakenOverButNotForEver() {
    var fatal = new TestGame();
    topics.deliver(GAMES, game.start(), game.finish(), fatal.start(), fatal.finish());
    String leftBehind =
        """
        insert into reviews (game_id, version, owed_micros, round, attempts, lease_until)
        values (?, ?, 0, 1, ?, now())""";
    query(leftBehind, game.id(), Review.VERSION, 1);
    query(leftBehind, fatal.id(), Review.VERSION, ReviewWorker.MAX_ATTEMPTS);
    worker.wake();

    outcomeOf(game).expect(200);
    assertThat(outcomeOf(fatal).expect(422).text()).contains("failed to review");
  }

  @Test
  void aHeavyGameIsLeftToTheCommand() {
    TestGame heavy = TestGame.heavy(true);
    topics.deliver(GAMES, heavy.start(), heavy.finish());

    assertThat(outcomeOf(heavy).expect(422).text()).contains("too heavy", "undercroft review");
  }

  @Test
  void aMistakeComesWithWhatWasSaidUntilThatIsHiddenOrExpires() throws IOException {
    topics.deliver(GAMES, game.start(), game.say("é".repeat(1500)), game.reply("Hmm."));
    topics.deliver(GAMES, game.reply("I am safe here. Action: wait"), game.finish());
    store(mistake(0, null), mistake(1, 1));

    JsonNode review = game.get("/review").expect(200).json();

    assertThat(review.at("/mistakes/0/reasoning").asText()).isEqualTo("é".repeat(1000));
    assertThat(review.at("/mistakes/1/reasoning").asText()).contains("I am safe here.");
    assertThat(review.at("/mistakes/1/choice").asText()).isEqualTo("wait");
    assertThat(game.get("/review?format=text").expect(200).text()).contains("é", "I am safe here.");
    var strict = new ObjectMapper();
    assertThat(strict.<JsonNode>valueToTree(strict.treeToValue(review, ReviewSchema.class)))
        .isEqualTo(review);

    game.hideReasoning(true).expect(200);
    assertThat(game.get("/review").expect(200).text()).doesNotContain("é", "safe");
    assertThat(game.get("/review?format=text").expect(200).text()).doesNotContain("é", "safe");
    game.hideReasoning(false).expect(200);
    query("delete from reasoning where game_id = ?", game.id());
    query("delete from call_texts where game_id = ?", game.id());
    assertThat(game.get("/review").expect(200).text()).doesNotContain("é", "safe");
  }

  @Test
  void theBetterLineIsWhatAForkWouldSee() {
    topics.deliver(GAMES, game.start(), game.waitTurns(5), game.finish());
    game.get("/review/line?turn=2").expect(404);
    Mistake mistake = mistake(2, null);
    store(mistake);
    TestGame fork = game.forkedAt(2, topics);
    topics.deliver(GAMES, fork.play(mistake.line(), null));

    JsonNode line = game.get("/review/line?turn=2").expect(200).json();

    JsonNode frames = fork.get("/frames?from=2").json();
    assertThat(line.at("/start/frame")).isEqualTo(frames.at("/start/frame"));
    assertThat(line.findValues("change")).hasSize(2).isEqualTo(frames.findValues("change"));
    game.get("/review/line?turn=3").expect(404);
    game.get("/review/line").expect(400);
  }

  private static Mistake mistake(int turn, @Nullable Integer call) {
    Action east = new Action.Move(Direction.EAST);
    var survival = new Mistake.Survival(0.25, 0.75);
    return new Mistake(turn, turn, 1, call, Action.WAIT, east, survival, "", List.of(east, east));
  }

  /** What a review finds is tested in its library. */
  private void store(Mistake... mistakes) {
    var review =
        new Review(
            Review.VERSION,
            Review.Verdict.MISTAKE,
            "",
            List.of(new Review.Danger(0, 0.5)),
            List.of(mistakes),
            List.of(new Cause("starving", 0, 1, true, "")));
    query(
        """
        insert into reviews (game_id, version, owed_micros, round, finished_at, review)
        values (?, ?, 0, 1, now(), ?)""",
        game.id(),
        Review.VERSION,
        ReviewJson.write(review).toString());
  }

  private static Answer outcomeOf(TestGame reviewed) {
    return await().until(() -> reviewed.get("/review"), answer -> answer.status() != 202);
  }

  private static long charged(Answer answer) {
    return Long.parseLong(requireNonNull(answer.header(GatewayHeaders.CPU)));
  }
}
