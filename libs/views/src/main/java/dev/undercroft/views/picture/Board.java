package dev.undercroft.views.picture;

import dev.undercroft.engine.Event;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.Visibility;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Terrain;
import java.util.List;

/** Draws a box of tiles as the player knows them. */
final class Board {
  private static final int REMEMBERED = 0x687098;
  private static final int REMEMBERED_IN_A_TRIAL = 0xb0b8dc;
  private static final int UNLIT = 0x8c94c4;
  private static final int[] LIGHT_BY_DISTANCE = {0xfff4dc, 0xf4e0c8, 0xd8c4bc, 0xb4a8b4};
  static final int HURT = 0xec4a48;
  private static final int HEALTHY = 0x6cbd4c;

  private final Atlas atlas;
  private final Knowledge known;
  private final PlayerState player;
  private final Knowledge.Box box;
  private final int cell;
  private final Canvas canvas;
  private final Brush brush;

  private Board(Atlas atlas, Knowledge known, Knowledge.Box box) {
    this.atlas = atlas;
    this.known = known;
    this.player = known.player();
    this.box = box;
    this.cell = atlas.cell();
    this.canvas =
        new Canvas((box.right() - box.left() + 1) * cell, (box.bottom() - box.top() + 1) * cell);
    this.brush = new Brush(atlas, canvas, known.floor());
  }

  static Canvas draw(Atlas atlas, Knowledge known, Knowledge.Box box) {
    Board board = new Board(atlas, known, box);
    for (int y = box.top(); y <= box.bottom(); y++) {
      for (int x = box.left(); x <= box.right(); x++) {
        board.tile(x, y);
      }
    }
    board.creatures();
    return board.canvas;
  }

  /** With tiles of {@link Sheet#TILE} pixels, whatever the atlas has, and a trial's marks. */
  static Canvas marked(Knowledge known, Knowledge.Box box) {
    Canvas canvas =
        draw(Atlas.configured(), known, box)
            .resized(
                (box.right() - box.left() + 1) * Sheet.TILE,
                (box.bottom() - box.top() + 1) * Sheet.TILE);
    if (known.brief() != null) {
      new TrialMarks(known, box, canvas).draw();
    }
    return canvas;
  }

  private void tile(int x, int y) {
    Terrain terrain = known.terrain(x, y);
    if (terrain == null) {
      return;
    }
    Terrain below = known.terrain(x, y + 1);
    // A wall's dark face is easily taken for floor, which would spoil a trial.
    boolean faceless = known.brief() != null || (below != null && below.role() == Role.WALL);
    List<SeenItem> pile = known.items(x, y);
    Tile tile =
        new Tile(
            known.floor(),
            terrain,
            Brush.variant(terrain, x, y),
            faceless && terrain.role() == Role.WALL,
            pile.isEmpty() ? null : Tile.untitled(pile.get(0)),
            known.prop(x, y),
            light(x, y),
            known.threatened(x, y));
    canvas.paste(atlas.drawn(tile), left(x), top(y));
  }

  /** Few steps of light keep a GIF within its 256 colours. */
  private int light(int x, int y) {
    if (known.visibility(x, y) != Visibility.VISIBLE) {
      return known.brief() == null ? REMEMBERED : REMEMBERED_IN_A_TRIAL;
    } else if (!known.lit(x, y)) {
      return UNLIT;
    } else if (known.options().allVisible()) {
      return LIGHT_BY_DISTANCE[0];
    }
    double distance = Math.sqrt(Math.pow(x - player.x(), 2) + Math.pow(y - player.y(), 2));
    return LIGHT_BY_DISTANCE[Math.min(LIGHT_BY_DISTANCE.length - 1, (int) (distance / 2.3))];
  }

  private void creatures() {
    for (SeenMonster monster : known.monsters()) {
      brush.monster(monster.kind().look(), left(monster.x()), top(monster.y()));
      brush.mark(monster.awareness().word(), left(monster.x()), top(monster.y()) - cell / 2);
      if (known.brief() == null) {
        health(monster.x(), monster.y(), monster.hp(), monster.maxHp());
      }
    }
    brush.player(player.hp() <= 0, left(player.x()), top(player.y()));
    for (Event event : known.events()) {
      if (event instanceof Event.Hit hit) {
        brush.mark("hit", left(hit.x()), top(hit.y()));
      }
    }
  }

  private void health(int x, int y, int hp, int maxHp) {
    if (hp < maxHp) {
      int line = Math.max(1, cell / 16);
      int full = cell - 2 * line;
      canvas.fill(left(x) + line, top(y + 1) - line, full, line, HURT);
      canvas.fill(left(x) + line, top(y + 1) - line, Math.max(1, full * hp / maxHp), line, HEALTHY);
    }
  }

  private int left(int x) {
    return (x - box.left()) * cell;
  }

  private int top(int y) {
    return (y - box.top()) * cell;
  }
}
