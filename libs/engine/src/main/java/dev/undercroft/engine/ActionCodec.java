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
    var writer = new Writer(out);
    for (Action action : actions) {
      action.accept(writer);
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

  private record Writer(ByteArrayOutputStream out) implements Action.Visitor {
    @Override
    public void move(Action.Move action) {
      aimed(MOVE, action.direction());
    }

    @Override
    public void attack(Action.Attack action) {
      aimed(ATTACK, action.direction());
    }

    @Override
    public void rangedAttack(Action.RangedAttack action) {
      aimed(SHOOT, action.direction());
      Bytes.writeNumber(out, action.distance());
    }

    @Override
    public void drop(Action.Drop action) {
      withItem(DROP, action.item());
    }

    @Override
    public void use(Action.Use action) {
      withItem(USE, action.item());
    }

    @Override
    public void equip(Action.Equip action) {
      withItem(EQUIP, action.item());
    }

    @Override
    public void waitTurn(Action.Wait action) {
      out.write(WAIT << 3);
    }

    @Override
    public void pickup(Action.Pickup action) {
      out.write(PICKUP << 3);
    }

    @Override
    public void enterPortal(Action.EnterPortal action) {
      out.write(ENTER << 3);
    }

    private void aimed(int verb, Direction direction) {
      out.write(verb << 3 | Direction.ALL.indexOf(direction));
    }

    private void withItem(int verb, String item) {
      out.write(verb << 3);
      Bytes.writeText(out, item);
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
