package dev.undercroft.views.wire;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an agent is told after each turn. Jackson reads and writes it as the contract's JSON. */
public record Observation(
    int turn,
    int floor,
    Player player,
    List<InventoryItem> inventory,
    List<VisibleTile> visibleTiles,
    List<String> messages) {

  /**
   * The player.
   *
   * @param position x, then y
   */
  public record Player(
      List<Integer> position,
      int hp,
      int maxHp,
      int attack,
      int defense,
      @Nullable String equippedWeapon,
      @Nullable String equippedArmor) {

    public int x() {
      return position.get(0);
    }

    public int y() {
      return position.get(1);
    }
  }

  /** One thing in the pack. Its name works as an action's {@code itemType}. */
  public record InventoryItem(String id, String type, String name) {}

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
  public record Monster(String type, int hp, int maxHp) {}
}
