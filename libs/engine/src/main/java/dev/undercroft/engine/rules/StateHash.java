package dev.undercroft.engine.rules;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.Seeds;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * The SHA-256 of most of a game's state. Replays hold it, so what goes into it never changes.
 *
 * <p>It leaves out wound-up blows, which rocks are falling, and the tiles that magic has mapped or
 * that changed out of sight. Of a monster it leaves out its id, title and memory, and whether it
 * was summoned or is detouring. It also leaves out items' ids and titles, the disguises not yet
 * learned, the marks that stop a deed from counting twice, the last turn's events, the cause of
 * death, and floors not yet visited. So equal hashes do not prove equal games: do not use it as a
 * search key.
 */
final class StateHash {
  private final MessageDigest digest = Seeds.sha256();

  private StateHash() {}

  static String of(World world) {
    StateHash hash = new StateHash();
    hash.numbers(
        world.turn, world.depth, world.deepest, world.monstersSeen, world.dice.copy().nextLong());
    hash.text(world.outcome instanceof Outcome.Ended ended ? ended.ending().name() : "");
    hash.player(world.player);
    Arrays.stream(world.achievements.counts).forEach(hash::numbers);
    world.disguises.learned().keySet().forEach(hash::text);
    world.forEachVisitedFloor(hash::floor);
    return HexFormat.of().formatHex(hash.digest.digest());
  }

  private void player(Player player) {
    creature(player);
    numbers(
        player.maxHp,
        player.strength,
        player.toughness,
        player.level,
        player.experience,
        player.gold,
        player.gems,
        player.food,
        player.oil,
        player.lampLit ? 1 : 0,
        player.pack.size());
    item(player.weapon);
    item(player.armor);
    player.pack.forEach(this::item);
  }

  private void floor(Floor floor) {
    floor.ground.digest(digest);
    floor.memory.seen.digest(digest);
    numbers(floor.monsters.size(), floor.items.size(), floor.mostButtonsHeld);
    for (Monster monster : floor.monsters) {
      text(monster.kind.name());
      text(monster.awareness.name());
      creature(monster);
      numbers(
          monster.quarryX,
          monster.quarryY,
          monster.patience,
          monster.energy,
          monster.shootsAt,
          monster.summonsAt,
          monster.windsUpAt,
          monster.summonings);
      item(monster.loot);
    }
    for (Floor.Lying lying : floor.items) {
      numbers(lying.x(), lying.y());
      item(lying.item());
    }
  }

  private void creature(Creature creature) {
    numbers(creature.x, creature.y, creature.hp);
    numbers(creature.statuses.packed());
  }

  private void item(@Nullable Item item) {
    text(item == null ? "" : item.kind().name());
  }

  private void text(String text) {
    numbers(text.length());
    digest.update(text.getBytes(UTF_8));
  }

  private void numbers(long... values) {
    ByteBuffer bytes = ByteBuffer.allocate(values.length * Long.BYTES);
    bytes.asLongBuffer().put(values);
    digest.update(bytes);
  }
}
