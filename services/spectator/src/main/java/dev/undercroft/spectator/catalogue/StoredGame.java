package dev.undercroft.spectator.catalogue;

import static java.util.Objects.requireNonNull;

import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.Track;
import dev.undercroft.events.AgentRenamed;
import dev.undercroft.events.ContestTag;
import dev.undercroft.events.GameHeader;
import dev.undercroft.views.wire.OutcomeJson;
import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A game's row. The intake writes all of it but {@code reasoningHidden}, which admins set. */
@Entity
@Table(name = "games")
@SuppressWarnings("NullAway.Init")
public class StoredGame extends PanacheEntityBase {
  @Id public UUID id;
  @ManyToOne public StoredAgent agent;
  public @Nullable String modelId;
  public String ruleset;

  @Enumerated(EnumType.STRING)
  public Track track;

  public String title;
  public boolean human;
  public boolean ranked;
  public String seedHash;
  public @Nullable UUID forkedGame;
  public @Nullable Integer forkedTurn;
  public @Nullable UUID replaces;
  public @Nullable String trialFamily;
  public @Nullable Integer trialLevel;
  public @Nullable UUID examId;
  public int trialNumber;
  public @Nullable UUID contestId;
  public @Nullable UUID entrantId;
  public @Nullable Integer contestNumber;
  public Instant startedAt;
  public int turn;
  public int floor;
  public int calls;
  public boolean reasoningHidden;

  /** This and the fields below are null until the game ends. */
  public @Nullable Instant finishedAt;

  @Enumerated(EnumType.STRING)
  public @Nullable Ending ending;

  public @Nullable String causeOfDeath;
  public @Nullable Integer score;
  public @Nullable String seed;

  /**
   * Hiding an agent, or a game's reasoning, also hides the model id and title that it chose.
   *
   * <p>Every view of a game starts from this, so refusing a sealed game here seals every route.
   */
  PublicGame toPublic() {
    if (contestId != null && finishedAt == null) {
      throw Seal.refusal(contestId);
    }
    boolean hidden = reasoningHidden || AgentRenamed.hides(agent.name);
    Outcome outcome = ending == null ? Outcome.IN_PROGRESS : new Outcome.Ended(ending, floor, turn);
    return new PublicGame(
        id,
        agent.name,
        hidden ? null : modelId,
        ruleset,
        track.word(),
        hidden ? PublicGame.HIDDEN_TITLE : title,
        OutcomeJson.status(outcome),
        turn,
        floor,
        calls,
        seedHash,
        ranked,
        human,
        reasoningHidden,
        startedAt,
        forkedGame == null
            ? null
            : new GameHeader.ForkPoint(forkedGame, requireNonNull(forkedTurn)),
        trialFamily == null
            ? null
            : new PublicGame.ListedTrial(
                trialFamily, requireNonNull(trialLevel), examId, trialNumber),
        contestId == null
            ? null
            : new ContestTag(contestId, requireNonNull(entrantId), requireNonNull(contestNumber)),
        finishedAt,
        ending == null ? null : OutcomeJson.word(ending),
        score,
        seed,
        causeOfDeath);
  }
}
