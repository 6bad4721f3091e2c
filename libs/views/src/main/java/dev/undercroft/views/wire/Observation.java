package dev.undercroft.views.wire;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.SeenMonster;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What an agent is told after each turn. Jackson reads and writes it as the contract's JSON. */
public record Observation(
    int turn,
    @Schema(minimum = "1") int floor,
    Player player,
    List<InventoryItem> inventory,
    List<VisibleTile> visibleTiles,
    List<String> messages) {

  /** Stands in the items of a tile that a wound-up blow will land on after the next action. */
  public static final String MARKED_TILE = "marked-tile";

  /** What the contract's routes tell a player who knows this. */
  public static Observation of(Knowledge knowledge) {
    Projection projection = new Projection(knowledge);
    List<VisibleTile> tiles = new ArrayList<>(128);
    projection.forEachTile(into(tiles));
    return of(knowledge, projection, inventory(knowledge), tiles, projection.messages());
  }

  static Observation of(
      Knowledge knowledge,
      Projection projection,
      List<InventoryItem> inventory,
      List<VisibleTile> tiles,
      List<String> messages) {
    return new Observation(
        knowledge.turn(),
        knowledge.floor(),
        Player.of(projection.player()),
        inventory,
        tiles,
        messages);
  }

  static List<InventoryItem> inventory(Knowledge knowledge) {
    List<SeenItem> pack = knowledge.pack();
    List<InventoryItem> inventory = new ArrayList<>(pack.size());
    for (SeenItem item : pack) {
      inventory.add(
          new InventoryItem(Projection.id(item), item.category().wireType(), item.name()));
    }
    return inventory;
  }

  static Projection.Tiles into(List<VisibleTile> tiles) {
    return (x, y, type, items, monster) ->
        tiles.add(new VisibleTile(x, y, type, items, monster == null ? null : Monster.of(monster)));
  }

  /**
   * The player.
   *
   * @param position x, then y
   */
  public record Player(
      @Schema(description = "`[x, y]`. x grows east and y grows south.", minItems = 2, maxItems = 2)
          List<Integer> position,
      int hp,
      int maxHp,
      int attack,
      int defense,
      @Schema(required = false) @Nullable String equippedWeapon,
      @Schema(required = false) @Nullable String equippedArmor) {

    private static Player of(PlayerState player) {
      return new Player(
          List.of(player.x(), player.y()),
          player.hp(),
          player.maxHp(),
          player.attack(),
          player.defense(),
          Projection.nameOf(player.weapon()),
          Projection.nameOf(player.armor()));
    }

    public int x() {
      return position.get(0);
    }

    public int y() {
      return position.get(1);
    }
  }

  /** One thing in the pack. Its name works as an action's {@code itemType}. */
  public record InventoryItem(
      String id, String type, @Schema(description = "Works as `itemType`.") String name) {}

  /**
   * A tile in sight.
   *
   * @param items the names of what lies there, and of features that {@code type} cannot tell
   */
  public record VisibleTile(
      int x,
      int y,
      TileType type,
      List<String> items,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Monster monster) {}

  /** A monster in sight. */
  public record Monster(String type, int hp, int maxHp) {
    private static Monster of(SeenMonster monster) {
      return new Monster(monster.name(), monster.hp(), monster.maxHp());
    }
  }
}
