package dev.undercroft.engine;

import dev.undercroft.engine.kinds.MonsterKind;
import dev.undercroft.engine.kinds.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A monster in view.
 *
 * @param id from 1, in the order that the player first saw them; events use it, with 0 for the
 *     player
 * @param title a unique monster's proper name
 */
public record SeenMonster(
    int id,
    MonsterKind kind,
    @Nullable String title,
    int x,
    int y,
    int hp,
    Awareness awareness,
    List<Status> statuses) {

  public String name() {
    return kind.name();
  }

  public int maxHp() {
    return kind.hp();
  }
}
