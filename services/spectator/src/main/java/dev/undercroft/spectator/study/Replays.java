package dev.undercroft.spectator.study;

import static dev.undercroft.service.background.Workers.await;
import static java.util.Objects.requireNonNull;

import dev.undercroft.engine.ActionCodec;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.RulesetRef;
import dev.undercroft.engine.Track;
import dev.undercroft.events.GameHeader;
import dev.undercroft.replay.Replay;
import dev.undercroft.service.storage.Entities;
import dev.undercroft.spectator.catalogue.PublicGame;
import dev.undercroft.spectator.playback.CallLog;
import dev.undercroft.spectator.playback.Recordings;
import jakarta.inject.Singleton;

/** Assembles a finished game's replay as sessions reported it. It runs no rules. */
@Singleton
class Replays {
  private final Entities entities;
  private final Recordings recordings;
  private final CallLog calls;

  Replays(Entities entities, Recordings recordings, CallLog calls) {
    this.entities = entities;
    this.recordings = recordings;
    this.calls = calls;
  }

  /** Blocks. */
  Replay of(PublicGame game) {
    StoredRecording stored =
        await(entities.read(() -> StoredRecording.<StoredRecording>findById(game.gameId())));
    GameHeader.ForkPoint fork = game.forkedFrom();
    return new Replay(
        new DungeonSource(
            new RulesetRef(game.ruleset(), stored.pack),
            requireNonNull(game.seed()),
            stored.level,
            stored.levelIndex),
        game.seedHash(),
        recordings.withReasoning(game, 0, ActionCodec.decode(stored.actions)),
        game.outcome(),
        requireNonNull(game.score()),
        stored.stateHash,
        new Replay.Origin(
            game.gameId().toString(),
            game.agent(),
            game.modelId(),
            game.ranked(),
            stored.assisted,
            fork == null ? null : new Replay.Fork(fork.gameId().toString(), fork.turn())),
        Track.named(game.track()),
        calls.between(game, 0, game.calls()));
  }
}
