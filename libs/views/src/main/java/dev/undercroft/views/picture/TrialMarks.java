package dev.undercroft.views.picture;

import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Patrol;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.kinds.Trait;
import dev.undercroft.views.frame.Label;

/** What a trial adds to a board. The web app's board/trialLayers.ts draws the same. */
final class TrialMarks {
  private static final int[] GUARDS = {0x7cc4f0, 0xf7d154, 0xc9a0ff, 0x86d47c, 0xffa0c4, 0xf5902e};
  private static final int PLATE = 0x08070c;
  private static final int HP = 0xec4a48;
  private static final int TILE = Sheet.TILE;
  private static final int PLATE_HEIGHT = 9;

  /** A route keeps this far to the right of its tiles' middle, so the way back shows beside it. */
  private static final int LANE = 3;

  private final Knowledge known;
  private final Knowledge.Box box;
  private final Canvas canvas;

  /** The canvas has tiles of {@link Sheet#TILE} pixels. */
  TrialMarks(Knowledge known, Knowledge.Box box, Canvas canvas) {
    this.known = known;
    this.box = box;
    this.canvas = canvas;
  }

  void draw() {
    for (int i = 0; i < known.patrols().size(); i++) {
      patrol(known.patrols().get(i), GUARDS[i % GUARDS.length]);
    }
    for (Label label : Label.allIn(known)) {
      if (!occupied(label.x(), label.y())) {
        int left = left(label.x() + 1) - label.text().length() * Lettering.ADVANCE - 1;
        plate(label.text(), left, top(label.y() + 1) - PLATE_HEIGHT, label.colour());
      }
    }
    known.monsters().stream().filter(it -> !it.kind().has(Trait.PATROLS)).forEach(this::monster);
  }

  private void patrol(Patrol patrol, int colour) {
    for (int turn = 0; turn < patrol.period(); turn++) {
      Position at = patrol.at(turn);
      if (!occupied(at.x(), at.y())) {
        Direction way = patrol.facing(turn + 1);
        arrow(at, way, 2, LANE, 3, colour);
      }
    }
    Position at = patrol.at(known.turn());
    arrow(at, patrol.facing(known.turn()), TILE / 2 + 3, 0, 4, colour);
  }

  /** A triangle whose tip is so far ahead of a tile's middle, and so far to its right. */
  private void arrow(Position tile, Direction way, int ahead, int aside, int size, int colour) {
    for (int back = 0; back < size; back++) {
      for (int across = aside - back; across <= aside + back; across++) {
        canvas.fill(
            left(tile.x()) + TILE / 2 + way.dx() * (ahead - back) - way.dy() * across,
            top(tile.y()) + TILE / 2 + way.dy() * (ahead - back) + way.dx() * across,
            1,
            1,
            colour);
      }
    }
  }

  /** Its place in the order of acting, and a pip for each hit point. */
  private void monster(SeenMonster monster) {
    int left = left(monster.x());
    plate(Integer.toString(monster.id()), left - 1, top(monster.y()) - 2, Canvas.WHITE);
    int top = top(monster.y() + 1) - 4;
    int pitch = Math.max(1, Math.min(4, (TILE - 1) / monster.maxHp()));
    canvas.fill(left, top, pitch * monster.maxHp() + 1, 4, PLATE);
    for (int pip = 0; pip < monster.hp(); pip++) {
      canvas.fill(left + 1 + pip * pitch, top + 1, Math.max(1, pitch - 1), 2, HP);
    }
  }

  private void plate(String text, int left, int top, int colour) {
    canvas.fill(left, top, text.length() * Lettering.ADVANCE + 1, PLATE_HEIGHT, PLATE);
    Lettering.write(canvas, text, left + 1, top + 1, Integer.MAX_VALUE / 2, colour);
  }

  private boolean occupied(int x, int y) {
    return known.monster(x, y) != null || (known.player().x() == x && known.player().y() == y);
  }

  private int left(int x) {
    return (x - box.left()) * TILE;
  }

  private int top(int y) {
    return (y - box.top()) * TILE;
  }
}
