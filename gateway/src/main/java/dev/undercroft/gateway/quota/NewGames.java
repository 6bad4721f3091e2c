package dev.undercroft.gateway.quota;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undercroft.gateway.proxy.Answer;
import dev.undercroft.gateway.proxy.Call;
import dev.undercroft.gateway.proxy.Upstreams;
import dev.undercroft.service.identity.GatewayHeaders;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Charges a create, a fork or an exam to its quotas, and gives the slot back if nothing came of it.
 * A contest's game takes no slot: its quota is the contest's dungeons, which sessions counts.
 */
@Singleton
public class NewGames {
  /** What sessions answers when a tied key asks for an ordinary game, which needs a slot. */
  private static final int NEEDS_A_SLOT = 428;

  private final Ledger ledger;
  private final OpenGames openGames;
  private final Quotas quotas;
  private final Upstreams upstreams;
  private final PendingCreates pending = new PendingCreates();

  NewGames(Ledger ledger, OpenGames openGames, Quotas quotas, Upstreams upstreams) {
    this.ledger = ledger;
    this.openGames = openGames;
    this.quotas = quotas;
    this.upstreams = upstreams;
  }

  /**
   * A repeat with the same idempotency key has the same game id, and so the same slot.
   *
   * @param tied whether the key is tied to a contest
   */
  public Uni<Answer> create(Allowance allowance, boolean tied, Call call) {
    UUID gameId =
        UUID.nameUUIDFromBytes((allowance.agentId() + call.idempotencyKey()).getBytes(UTF_8));
    if (!SlotKind.isPlainCreate(call) || !(tied || call.bodyHas("contest"))) {
      return charge(gameId, allowance, call);
    }
    // The retry of an ordinary game must not become a contest's because that has opened since.
    return ledger
        .has(gameId)
        .chain(known -> known ? charge(gameId, allowance, call) : enter(gameId, allowance, call));
  }

  private Uni<Answer> enter(UUID gameId, Allowance allowance, Call call) {
    return upstreams
        .ask(call)
        .chain(
            answer ->
                answer.status() == NEEDS_A_SLOT
                    ? charge(gameId, allowance, call)
                    : Uni.createFrom().item(answer));
  }

  private Uni<Answer> charge(UUID gameId, Allowance allowance, Call call) {
    call.header(GatewayHeaders.NEW_GAME, gameId.toString()).about(gameId.toString());
    return Uni.createFrom()
        .deferred(
            () -> {
              pending.begin(gameId, call);
              return createInSlot(gameId, allowance, call).eventually(() -> pending.end(gameId));
            });
  }

  private Uni<Answer> createInSlot(UUID gameId, Allowance allowance, Call call) {
    SlotKind kind = SlotKind.of(call);
    return takeSlot(gameId, kind, allowance)
        .chain(
            () ->
                upstreams
                    .ask(call)
                    .onTermination()
                    .call((answer, failure, cancelled) -> settle(gameId, kind, call, answer)));
  }

  private Uni<Void> takeSlot(UUID gameId, SlotKind kind, Allowance allowance) {
    return ledger
        .take(gameId, kind, allowance)
        .chain(
            verdict ->
                verdict == Verdict.TAKEN
                    ? Uni.createFrom().item(verdict)
                    : checkAndTakeAgain(gameId, kind, allowance))
        .chain(
            verdict ->
                verdict == Verdict.TAKEN
                    ? Uni.createFrom().voidItem()
                    : refuse(verdict, kind, allowance));
  }

  private Uni<Verdict> checkAndTakeAgain(UUID gameId, SlotKind kind, Allowance allowance) {
    return openGames
        .reconcile(allowance.widest())
        .chain(() -> ledger.take(gameId, kind, allowance));
  }

  private Uni<Void> refuse(Verdict verdict, SlotKind kind, Allowance allowance) {
    if (verdict == Verdict.OF_ANOTHER_KIND) {
      throw QuotaErrors.keyReused();
    }
    Uni<QuotaUsage> usage =
        verdict.isOfAccount()
            ? quotas.asRecorded(allowance.widest(), Objects.requireNonNull(allowance.ofAccount()))
            : quotas.asRecorded(Holder.key(allowance.keyId()), allowance.ofKey());
    return usage.chain(used -> Uni.createFrom().failure(QuotaErrors.of(verdict, kind, used)));
  }

  /** A slot that cannot be settled now is left for {@link OpenGames#reconcile}. */
  private Uni<Void> settle(UUID gameId, SlotKind kind, Call call, @Nullable Answer answer) {
    Uni<Void> settled =
        kind == SlotKind.EXAM
            ? settleExam(gameId, call, answer)
            : wasCreated(gameId, call, answer)
                .chain(created -> created ? ledger.open(List.of(gameId)) : ledger.refund(gameId));
    return settled.onFailure().recoverWithNull();
  }

  /** An exam that may have been stored stays charged. A retry with the same key costs no more. */
  private Uni<Void> settleExam(UUID examId, Call call, @Nullable Answer answer) {
    boolean stored =
        (answer != null && answer.status() < 500) ? answer.status() < 300 : call.mayHaveArrived();
    return stored ? ledger.end(List.of(examId)) : ledger.refund(examId);
  }

  private Uni<Boolean> wasCreated(UUID gameId, Call call, @Nullable Answer answer) {
    if (answer != null && answer.status() < 500) {
      return Uni.createFrom().item(answer.status() < 300);
    }
    return call.mayHaveArrived()
        ? openGames.among(List.of(gameId)).map(open -> open.contains(gameId))
        : Uni.createFrom().item(false);
  }
}
