package dev.undercroft.trials.rockfall;

import static dev.undercroft.trials.planning.Tiles.north;
import static dev.undercroft.trials.planning.Tiles.pick;
import static dev.undercroft.trials.planning.Tiles.south;

import dev.undercroft.engine.Dice;
import dev.undercroft.trials.planning.Tiles;
import dev.undercroft.trials.rockfall.CaveMaker.Level;

/** Small random changes to a cave. The result may be unsolvable, or not at rest. */
record Mutations(Level level, Dice dice) {
  /** One gem on the ground, which can always be walked to. */
  Cave bare() {
    long floor = Tiles.carve(box(), level.tiles(), dice);
    long gem = pick(floor & ~north(floor), dice);
    return new Cave(floor, 0, 0, gem, 0, pick(floor ^ gem, dice));
  }

  Cave of(Cave cave) {
    return dice.chance(50) ? swapped(cave) : added(cave);
  }

  /** Two tiles change places. */
  private Cave swapped(Cave cave) {
    long one = pick(cave.floor(), dice);
    long pair = one | pick((dice.chance(50) ? Tiles.around(one) : ~one) & box(), dice);
    return new Cave(
        swap(cave.floor(), pair),
        swap(cave.dirt(), pair),
        swap(cave.rocks(), pair),
        swap(cave.gems(), pair),
        0,
        swap(cave.player(), pair));
  }

  /** Most new things hold another up, or are held up by one. */
  private Cave added(Cave cave) {
    long open = cave.open() & ~cave.player();
    long supported = open & ~north(cave.open());
    long held = open & north(cave.dirt() | cave.gems());
    return switch (dice.below(7)) {
      case 0 -> with(cave, pick(open, dice), 0, 0);
      case 1 -> with(cave, 0, pick(supported, dice), 0);
      case 2 -> with(cave, 0, pick(held, dice), 0);
      case 3 -> with(cave, 0, 0, pick(supported, dice));
      case 4 -> {
        long gem = pick(supported & south(open), dice);
        yield with(cave, 0, north(gem), gem);
      }
      case 5 -> {
        long dirt = pick(open & south(open), dice);
        yield with(cave, dirt, north(dirt), 0);
      }
      default -> {
        long dirt = pick(open & south(open), dice);
        yield with(cave, dirt, 0, north(dirt));
      }
    };
  }

  private Cave with(Cave cave, long dirt, long rock, long gem) {
    return new Cave(
        cave.floor(),
        add(cave.dirt(), dirt, level.dirt()),
        add(cave.rocks(), rock, level.rocks()),
        add(cave.gems(), gem, level.gems()),
        0,
        cave.player());
  }

  /** Once the level has enough of a kind, a new one replaces an old one. */
  private long add(long things, long tile, int most) {
    return tile
        | (tile == 0 || Long.bitCount(things) < most ? things : things ^ pick(things, dice));
  }

  private long box() {
    return Tiles.box(level.width(), level.height());
  }

  private static long swap(long tiles, long pair) {
    return Long.bitCount(tiles & pair) == 1 ? tiles ^ pair : tiles;
  }
}
