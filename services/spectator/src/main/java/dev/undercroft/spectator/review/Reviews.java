package dev.undercroft.spectator.review;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.review.Mistake;
import dev.undercroft.review.Review;
import dev.undercroft.review.ReviewJson;
import dev.undercroft.review.ReviewText;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.spectator.catalogue.PublicGame;
import dev.undercroft.spectator.playback.CallLog;
import dev.undercroft.spectator.playback.ListedCall;
import dev.undercroft.spectator.playback.RecordedCall;
import dev.undercroft.spectator.playback.Recordings;
import dev.undercroft.spectator.review.ReviewQueue.Entry;
import dev.undercroft.views.wire.AgentText;
import io.smallrye.mutiny.Uni;
import io.vertx.core.json.Json;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Asks for reviews on a caller's behalf, and reads them.
 *
 * <p>The gateway charges only what an answer reports, and a review outlives its request. So the
 * request that starts one pays a deposit, and its payer's next request after the end pays the rest.
 */
@Singleton
class Reviews {
  private static final Duration DEPOSIT_A_TURN = Duration.ofMillis(1);
  private static final int MAX_DEPOSIT_TURNS = 2000;

  private record Said(@Nullable String choice, @Nullable String reasoning) {
    Said {
      reasoning = reasoning == null ? null : AgentText.storable(reasoning, ListedCall.PREVIEW);
    }
  }

  private final ReviewQueue queue;
  private final ReviewWorker worker;
  private final CallLog calls;
  private final Recordings recordings;

  Reviews(ReviewQueue queue, ReviewWorker worker, CallLog calls, Recordings recordings) {
    this.queue = queue;
    this.worker = worker;
    this.calls = calls;
    this.recordings = recordings;
  }

  /** Empty if nobody has asked for it, and {@code start} is false. */
  Uni<Optional<Entry>> find(PublicGame game, boolean start, RequestCost cost) {
    return queue
        .find(game.gameId())
        .call(() -> queue.collect(cost.payer()).invoke(cost::addCpu))
        .chain(found -> found.isEmpty() && start ? add(game, cost) : Uni.createFrom().item(found));
  }

  /** Empty unless it is finished. Nobody is charged. */
  Uni<Optional<Review>> finished(PublicGame game) {
    return queue.find(game.gameId()).map(found -> found.map(Entry::review).map(Reviews::read));
  }

  private Uni<Optional<Entry>> add(PublicGame game, RequestCost cost) {
    Duration deposit = DEPOSIT_A_TURN.multipliedBy(Math.min(game.turn(), MAX_DEPOSIT_TURNS));
    return queue
        .add(game.gameId(), cost.payer(), deposit)
        .invoke(added -> cost.addCpu(added ? deposit : Duration.ZERO))
        .chain(() -> queue.find(game.gameId()))
        .invoke(worker::wake);
  }

  private static Review read(String stored) {
    return ReviewJson.read(Json.decodeValue(stored, ObjectNode.class));
  }

  /** Blocks. */
  String asJson(PublicGame game, String stored) {
    Review review = read(stored);
    ObjectNode json = ReviewJson.write(review).put("gameId", game.gameId().toString());
    for (int i = 0; i < review.mistakes().size(); i++) {
      Said said = saidAt(game, review.mistakes().get(i));
      ((ObjectNode) json.path("mistakes").path(i))
          .put("choice", said.choice())
          .put("reasoning", said.reasoning());
    }
    return json.toString();
  }

  /** Blocks. */
  String asText(PublicGame game, String stored) {
    return ReviewText.of(
        read(stored),
        mistake -> AgentText.oneLine(requireNonNullElse(saidAt(game, mistake).reasoning(), "")));
  }

  /** This is never stored with a review, as it may be hidden or expire. */
  private Said saidAt(PublicGame game, Mistake mistake) {
    Integer index = mistake.call();
    if (index == null) {
      int after = mistake.turn() + 1;
      return new Said(null, recordings.reasoning(game, after, after).get(after));
    }
    ListedCall listed = calls.listed(game, index, index + 1, ListedCall.PREVIEW).get(0);
    RecordedCall call = listed.call();
    return new Said(call.choice(), listed.reasoning() != null ? listed.reasoning() : replyOf(call));
  }

  /** A raw reply that gave no reasoning stands for itself. */
  private static @Nullable String replyOf(RecordedCall call) {
    return call.text().isEmpty() || call.text().equals(call.choice()) ? null : call.text();
  }
}
