package dev.undercroft.sessions.games;

import static java.util.Objects.requireNonNull;

import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.RulesetRef;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.Track;
import dev.undercroft.events.ContestTag;
import dev.undercroft.events.GameHeader;
import dev.undercroft.events.GameHeader.ForkPoint;
import dev.undercroft.events.TrialTag;
import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.Formula;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A game's row, for reading. Writes commit with the turn log or lock rows, so they are SQL. */
@Entity
@Immutable
@Table(name = "game")
@SuppressWarnings("NullAway.Init") // Hibernate sets the fields.
public class GameEntity extends PanacheEntityBase {
  @Id UUID id;
  UUID accountId;
  UUID agentId;

  /** A gateway may start a game under an old name just after a rename. */
  @Formula("coalesce((select n.agent from agent_name n where n.agent_id = agent_id), agent)")
  String currentName;

  boolean human;
  boolean guest;
  @Nullable String modelId;
  String ruleset;

  @ManyToOne
  @JoinColumn(name = "pack")
  @Nullable Document pack;

  String seed;
  boolean seedKnown;

  @ManyToOne
  @JoinColumn(name = "level")
  @Nullable Document level;

  int levelIndex;
  boolean ranked;
  String track;
  @Nullable UUID forkedFrom;
  @Nullable Integer forkedTurn;
  @Nullable UUID replaces;
  int timeoutSeconds;
  Instant startedAt;
  long requestHash;
  byte[] dungeon;
  @Nullable String ending;
  @Nullable UUID exam;
  int examNumber;
  @Nullable UUID contest;
  @Nullable UUID entrant;
  @Nullable Integer contestNumber;

  StoredGame stored() {
    var rules = new RulesetRef(ruleset, textOf(pack));
    ForkPoint fork =
        forkedFrom == null || forkedTurn == null ? null : new ForkPoint(forkedFrom, forkedTurn);
    return new StoredGame(
        new GameHeader(
            id,
            accountId,
            agentId,
            currentName,
            human,
            modelId,
            rules,
            ranked,
            Seeds.hash(seed),
            fork,
            startedAt,
            Track.named(track),
            guest,
            trial(rules),
            contest == null
                ? null
                : new ContestTag(contest, requireNonNull(entrant), requireNonNull(contestNumber))),
        new DungeonSource(rules, seed, textOf(level), levelIndex),
        seedKnown,
        Duration.ofSeconds(timeoutSeconds),
        requestHash,
        dungeon,
        replaces);
  }

  private @Nullable TrialTag trial(RulesetRef rules) {
    return level == null || !rules.equals(RulesetRef.TRIALS)
        ? null
        : new TrialTag(level.body, levelIndex, exam, examNumber);
  }

  private static @Nullable String textOf(@Nullable Document document) {
    return document == null ? null : document.body;
  }
}
