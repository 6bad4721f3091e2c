package dev.undercroft.engine;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Actions as bytes. Each starts with one byte, its verb times eight plus its direction; a distance
 * or an item's name follows. Encodings can be joined end to end, so the format grows by new verbs
 * and never changes an old one.
 */
public final class ActionCodec {
  private static final int MOVE = 0;
  private static final int ATTACK = 1;
  private static final int SHOOT = 2;
  private static final int WAIT = 3;
  private static final int PICKUP = 4;
  private static final int ENTER = 5;
  private static final int DROP = 6;
  private static final int USE = 7;
  private static final int EQUIP = 8;
  private static final List<Action> MOVES =
      Direction.ALL.stream().<Action>map(Action.Move::new).toList();

  private ActionCodec() {}

  public static byte[] encode(List<Action> actions) {
    var out = new ByteArrayOutputStream(actions.size() + 16);
    for (Action action : actions) {
      write(out, action);
    }
    return out.toByteArray();
  }

  public static List<Action> decode(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    List<Action> actions = new ArrayList<>(bytes.length);
    try {
      while (in.hasRemaining()) {
        actions.add(read(in));
      }
    } catch (BufferUnderflowException | IllegalArgumentException e) {
      throw new BadInput("stored action " + (actions.size() + 1) + " is damaged");
    }
    return actions;
  }

  private static void write(ByteArrayOutputStream out, Action action) {
    if (action instanceof Action.Move move) {
      out.write(MOVE << 3 | Direction.ALL.indexOf(move.direction()));
    } else if (action instanceof Action.Attack attack) {
      out.write(ATTACK << 3 | Direction.ALL.indexOf(attack.direction()));
    } else if (action instanceof Action.RangedAttack shot) {
      out.write(SHOOT << 3 | Direction.ALL.indexOf(shot.direction()));
      Bytes.writeNumber(out, shot.distance());
    } else if (action instanceof Action.Drop drop) {
      out.write(DROP << 3);
      Bytes.writeText(out, drop.item());
    } else if (action instanceof Action.Use use) {
      out.write(USE << 3);
      Bytes.writeText(out, use.item());
    } else if (action instanceof Action.Equip equip) {
      out.write(EQUIP << 3);
      Bytes.writeText(out, equip.item());
    } else if (action instanceof Action.Pickup) {
      out.write(PICKUP << 3);
    } else if (action instanceof Action.EnterPortal) {
      out.write(ENTER << 3);
    } else {
      out.write(WAIT << 3);
    }
  }

  private static Action read(ByteBuffer in) {
    int head = in.get();
    Direction direction = Direction.ALL.get(head & 7);
    return switch (head >> 3) {
      case MOVE -> MOVES.get(head & 7);
      case ATTACK -> new Action.Attack(direction);
      case SHOOT -> new Action.RangedAttack(direction, Bytes.readNumber(in));
      case WAIT -> Action.WAIT;
      case PICKUP -> Action.PICKUP;
      case ENTER -> Action.ENTER_PORTAL;
      case DROP -> new Action.Drop(Bytes.readText(in));
      case USE -> new Action.Use(Bytes.readText(in));
      case EQUIP -> new Action.Equip(Bytes.readText(in));
      default -> throw new IllegalArgumentException("unknown verb");
    };
  }
}
