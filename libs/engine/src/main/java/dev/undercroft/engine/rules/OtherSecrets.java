package dev.undercroft.engine.rules;

import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.Trial;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Look;
import dev.undercroft.engine.kinds.Terrain;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Draws anew all that the player doesn't know, so that a test can look for a view that tells. */
final class OtherSecrets {
  private OtherSecrets() {}

  static World of(World original, String seed) {
    Dice dice = Seeds.stream(seed, "other-secrets");
    List<FloorMap> floors = new ArrayList<>(original.dungeon.floors());
    Collections.reverse(floors.subList(original.deepest, floors.size()));
    World world =
        new World(
            original,
            new Dungeon(
                seed,
                original.dungeon.title(),
                original.options,
                floors,
                otherTrial(original.trial, dice)));
    world.dice = dice;
    swapUnknownKinds(world);
    redrawUnseenTiles(world);
    replaceUnseenMonsters(world);
    return world;
  }

  /** The cures lose their names, and each lever moves other gates. */
  private static @Nullable Trial otherTrial(@Nullable Trial trial, Dice dice) {
    if (trial == null) {
      return null;
    }
    return trial
        .withCures(trial.cures().stream().map(cure -> "cure-" + dice.nextLong()).toList())
        .withLevers(
            trial.levers().stream()
                .map(
                    lever ->
                        new Trial.Lever(
                            lever.at(), lever.gates().equals(List.of(1)) ? List.of() : List.of(1)))
                .toList());
  }

  /** Each unidentified item keeps its look, and becomes the next unidentified kind. */
  private static void swapUnknownKinds(World world) {
    ItemKind[] becomes = world.ruleset.items().toArray(ItemKind[]::new);
    for (Category category : Category.values()) {
      List<ItemKind> unknown = world.disguises.unknown(category);
      List<Look> looks = unknown.stream().map(world.disguises::disguise).toList();
      for (int i = 0; i < unknown.size(); i++) {
        ItemKind next = unknown.get((i + 1) % unknown.size());
        becomes[unknown.get(i).index()] = next;
        world.disguises.dress(next, looks.get(i));
      }
    }
    UnaryOperator<Item> swap =
        item -> new Item(becomes[item.kind().index()], item.title(), item.id());
    world.player.pack.replaceAll(swap);
    world.floor.items.replaceAll(
        lying -> new Floor.Lying(lying.x(), lying.y(), swap.apply(lying.item())));
    world.floor.memory.outdated.replaceAll(
        tile ->
            new Memory.Outdated(
                tile.x(),
                tile.y(),
                tile.terrain(),
                tile.prop(),
                tile.items().stream().map(swap).toList()));
  }

  private static void redrawUnseenTiles(World world) {
    Floor floor = world.floor;
    List<Terrain> terrains =
        world.ruleset.terrains().stream().filter(kind -> !kind.role().isProp()).toList();
    List<Terrain> props =
        world.ruleset.terrains().stream().filter(kind -> kind.role().isProp()).toList();
    for (int y = 0; y < floor.ground.height; y++) {
      for (int x = 0; x < floor.ground.width; x++) {
        if (!world.vision.sees(x, y)) {
          world.beforeChange(x, y);
          floor.ground.setTerrain(x, y, world.dice.pick(terrains));
          redrawProp(world, props, x, y);
          if (world.dice.chance(10)) {
            floor.put(x, y, new Item(world.dice.pick(world.ruleset.items()), null, 0));
          }
        }
      }
    }
  }

  /** A tile that had a prop is always left without one, so that no leak of it passes by luck. */
  private static void redrawProp(World world, List<Terrain> props, int x, int y) {
    Floor floor = world.floor;
    if (floor.ground.prop(x, y) != null) {
      floor.ground.setProp(x, y, null);
      floor.loose.removeIf(loose -> loose.x() == x && loose.y() == y);
    } else if (!props.isEmpty() && floor.ground.role(x, y).bearsProps() && world.dice.chance(50)) {
      Terrain prop = world.dice.pick(props);
      floor.ground.setProp(x, y, prop);
      if (prop.role().falls()) {
        floor.loose.add(new Floor.Loose(x, y, false));
      }
    }
  }

  private static void replaceUnseenMonsters(World world) {
    Floor floor = world.floor;
    for (Monster monster : List.copyOf(floor.monsters)) {
      if (!world.sees(monster)) {
        floor.vacate(monster);
        floor.monsters.remove(monster);
      }
    }
    Collections.reverse(floor.monsters);
    for (int tries = 0; tries < 200 && !world.ruleset.monsters().isEmpty(); tries++) {
      int x = world.dice.below(floor.ground.width);
      int y = world.dice.below(floor.ground.height);
      if (!world.vision.sees(x, y) && world.free(x, y)) {
        floor.add(new Monster(world.dice.pick(world.ruleset.monsters()), null, x, y, false));
      }
    }
  }
}
