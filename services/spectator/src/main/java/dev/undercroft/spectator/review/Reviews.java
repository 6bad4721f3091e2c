package dev.undercroft.spectator.review;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.review.Review;
import dev.undercroft.review.ReviewJson;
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

  static Review read(String stored) {
    return ReviewJson.read(Json.decodeValue(stored, ObjectNode.class));
  }

  /** Blocks. What the agent said is never stored with a review, as it may be hidden or expire. */
  ObjectNode withReasoning(PublicGame game, String stored) {
    ObjectNode review = Json.decodeValue(stored, ObjectNode.class);
    for (JsonNode mistake : review.path("mistakes")) {
      addSaid(game, (ObjectNode) mistake);
    }
    return review.put("gameId", game.gameId().toString());
  }

  private void addSaid(PublicGame game, ObjectNode mistake) {
    String choice = null;
    String said;
    if (mistake.hasNonNull("call")) {
      int index = mistake.path("call").intValue();
      ListedCall listed = calls.listed(game, index, index + 1, ListedCall.PREVIEW).get(0);
      choice = listed.call().choice();
      said = listed.reasoning() != null ? listed.reasoning() : replyOf(listed.call());
    } else {
      int after = mistake.path("turn").intValue() + 1;
      said = recordings.reasoning(game, after, after).get(after);
    }
    mistake.put("choice", choice);
    mistake.put("reasoning", said == null ? null : AgentText.storable(said, ListedCall.PREVIEW));
  }

  /** A raw reply that gave no reasoning stands for itself. */
  private static @Nullable String replyOf(RecordedCall call) {
    return call.text().isEmpty() || call.text().equals(call.choice()) ? null : call.text();
  }
}
