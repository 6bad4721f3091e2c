package dev.undercroft.views.wire;

import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.kinds.Achievement;
import dev.undercroft.engine.sight.BitGrid;
import dev.undercroft.engine.sight.FieldOfView;
import java.util.ArrayList;
import java.util.List;

/**
 * The observations of a game in this process, for a player that keeps its own map and need not be
 * told of every tile again. It shows the game as it is when asked.
 */
public final class Observer {
  private final Knowledge knowledge;

  public Observer(Knowledge knowledge) {
    this.knowledge = knowledge;
  }

  public int turn() {
    return knowledge.turn();
  }

  public int floor() {
    return knowledge.floor();
  }

  public int width() {
    return knowledge.width();
  }

  public int height() {
    return knowledge.height();
  }

  public boolean allVisible() {
    return knowledge.options().allVisible();
  }

  public Observation whole() {
    return Observation.of(knowledge);
  }

  /**
   * Leaves out the tiles that the reader has seen bare, with no name in their items, if nothing is
   * on them now. The type of such a tile never changes, and they are most of what is in sight. It
   * is not for a level that is {@linkplain #allVisible all visible}.
   *
   * @param previous the last observation that the reader had of this game
   * @param bare at least as large as the floor
   * @param sight is filled with all the visible tiles, as {@link FieldOfView} lays them out
   */
  public Observation after(Observation previous, BitGrid bare, int[] sight) {
    Projection projection = new Projection(knowledge);
    List<Observation.VisibleTile> tiles = new ArrayList<>();
    projection.forEachTileBut(bare, sight, Observation.into(tiles));
    List<String> news = knowledge.messages();
    // The player is told of every change to the pack.
    boolean samePack = news.isEmpty() && previous.turn() + 1 == turn();
    return Observation.of(
        knowledge,
        projection,
        samePack ? previous.inventory() : Observation.inventory(knowledge),
        tiles,
        projection.withHints(news));
  }

  /** What a player who had seen every observation so far would remember. */
  public Memories memories() {
    Projection projection = new Projection(knowledge);
    List<Observation.VisibleTile> tiles = new ArrayList<>();
    projection.forEachKnownTile(Observation.into(tiles));
    return new Memories(
        Observation.of(
            knowledge, projection, Observation.inventory(knowledge), tiles, projection.messages()),
        knowledge.achievements().stream().map(Achievement::name).toList(),
        knowledge.player().food(),
        knowledge.player().oil());
  }

  /**
   * For a player that joins a game which is under way.
   *
   * @param floor lists every tile that has been seen on this floor, as it was last seen
   * @param food negative where nobody starves
   */
  public record Memories(Observation floor, List<String> achievements, int food, int oil) {}
}
