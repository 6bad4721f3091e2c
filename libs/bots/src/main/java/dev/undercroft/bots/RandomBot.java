package dev.undercroft.bots;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Seeds;
import dev.undercroft.views.wire.Observation;
import dev.undercroft.views.wire.TileType;
import java.util.ArrayList;
import java.util.List;

/** Picks evenly among the steps and other actions that could do something this turn. */
final class RandomBot implements Bot {
  private final Dice dice;

  RandomBot(String seed) {
    this.dice = Seeds.stream(seed, "random-bot");
  }

  @Override
  public Decision decide(Observation observation) {
    List<Action> choices = new ArrayList<>(List.of(Action.WAIT));
    for (Observation.VisibleTile tile : observation.visibleTiles()) {
      int dx = tile.x() - observation.player().x();
      int dy = tile.y() - observation.player().y();
      if (dx == 0 && dy == 0) {
        addThoseUnderfoot(tile, choices);
      } else if (Math.abs(dx) <= 1 && Math.abs(dy) <= 1 && tile.type() != TileType.WALL) {
        Direction way = Direction.towards(dx, dy);
        choices.add(tile.monster() == null ? new Action.Move(way) : new Action.Attack(way));
      }
    }
    if (!observation.inventory().isEmpty()) {
      Observation.InventoryItem item = dice.pick(observation.inventory());
      boolean worn = item.type().equals("weapon") || item.type().equals("armor");
      choices.add(worn ? new Action.Equip(item.name()) : new Action.Use(item.name()));
    }
    return new Decision(dice.pick(choices), "The dice decide.");
  }

  private static void addThoseUnderfoot(Observation.VisibleTile tile, List<Action> choices) {
    if (!tile.items().isEmpty()) {
      choices.add(Action.PICKUP);
    }
    if (tile.type() != TileType.FLOOR && tile.type() != TileType.DOOR) {
      choices.add(Action.ENTER_PORTAL);
    }
  }
}
