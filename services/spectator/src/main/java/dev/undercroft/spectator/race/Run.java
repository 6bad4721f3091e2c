package dev.undercroft.spectator.race;

import dev.undercroft.engine.Ending;
import dev.undercroft.spectator.catalogue.PublicGame;
import dev.undercroft.spectator.playback.SeekableGame;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The turns of one racer: a stored game's, or par's in that game's dungeon.
 *
 * @param ending null while the game runs
 * @param latestReasoning for some turns, the last thing said by each
 */
record Run(
    PublicGame game,
    boolean par,
    SeekableGame turns,
    int lastTurn,
    @Nullable Ending ending,
    Function<List<Integer>, Map<Integer, String>> latestReasoning) {}
