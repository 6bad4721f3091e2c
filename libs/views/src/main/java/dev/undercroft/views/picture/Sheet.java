package dev.undercroft.views.picture;

import dev.undercroft.engine.Brief;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.PlayerState;
import java.util.ArrayList;
import java.util.List;

/** A whole picture: a status bar, the board, and two lines of text under it. */
final class Sheet {
  static final int TILE = 16;
  static final int HEAD = 16;

  private static final int FOOT = 24;
  private static final int LINE = 10;
  private static final int PADDING = 5;
  private static final int BAR = 60;
  private static final int RULER_STEP = 5;
  private static final int PANEL = 0x16131e;
  private static final int TEXT = 0xefe6d2;
  private static final int MUTED = 0xaba1ba;
  private static final int ACCENT = 0xf7b84b;

  private final Canvas canvas;
  private final Knowledge known;
  private final Knowledge.Box box;

  Sheet(Knowledge known, Knowledge.Box box) {
    this(known, box, List.of());
  }

  /** Each note is written out in full between the board and the messages. */
  Sheet(Knowledge known, Knowledge.Box box, List<String> notes) {
    Canvas board = Board.marked(known, box);
    int wide = board.width();
    List<String> lines =
        notes.stream()
            .flatMap(note -> Lettering.wrapped(note, wide - 2 * PADDING).stream())
            .toList();
    this.known = known;
    this.box = box;
    this.canvas = new Canvas(wide, HEAD + board.height() + LINE * lines.size() + FOOT);
    canvas.fill(0, 0, wide, canvas.height(), PANEL);
    canvas.stretch(board, 0, HEAD, wide, board.height());
    for (int i = 0; i < lines.size(); i++) {
      line(i - lines.size(), lines.get(i), ACCENT);
    }
    Brief brief = known.brief();
    if (brief == null) {
      status();
    } else {
      trialStatus(brief);
    }
  }

  /** Who plays, at the right of the status bar. */
  Sheet signed(String agent) {
    int left =
        Math.max(
            canvas.width() * 2 / 3, canvas.width() - PADDING - agent.length() * Lettering.ADVANCE);
    Lettering.write(canvas, agent, left, 4, canvas.width() - PADDING, ACCENT);
    return this;
  }

  /**
   * The coordinates of every fifth column and row, so that a tile can be named from the picture.
   */
  Sheet ruled() {
    if (known.brief() != null) {
      return ruledInFull();
    }
    for (int x = Math.max(0, box.left()); x <= Math.min(box.right(), known.width() - 1); x++) {
      if (x % RULER_STEP == 0) {
        number(x, (x - box.left()) * TILE + TILE / 2, HEAD);
      }
    }
    for (int y = Math.max(0, box.top()); y <= Math.min(box.bottom(), known.height() - 1); y++) {
      if (y % RULER_STEP == 0 && y > box.top()) {
        number(y, TILE / 2, HEAD + (y - box.top()) * TILE + 4);
      }
    }
    return this;
  }

  /** A trial has a margin, in which every column and row is numbered. */
  private Sheet ruledInFull() {
    for (int x = 0; x < known.width(); x++) {
      number(x, (x - box.left()) * TILE + TILE / 2, HEAD + (-1 - box.top()) * TILE + 6);
    }
    for (int y = 0; y < known.height(); y++) {
      number(y, (-1 - box.left()) * TILE + TILE / 2, HEAD + (y - box.top()) * TILE + 4);
    }
    return this;
  }

  /** The turn's messages; what the agent said, if anything, takes their second line. */
  Sheet told(String messages, String said) {
    int room = (canvas.width() - 2 * PADDING) / Lettering.ADVANCE;
    int space = messages.lastIndexOf(' ', room);
    boolean wraps = said.isEmpty() && messages.length() > room && space > 0;
    line(0, wraps ? messages.substring(0, space) : messages, TEXT);
    line(
        1,
        wraps ? messages.substring(space + 1) : said.replaceAll("\\s+", " "),
        wraps ? TEXT : MUTED);
    return this;
  }

  Canvas scaled(int scale) {
    return canvas.resized(canvas.width() * scale, canvas.height() * scale);
  }

  byte[] png(int scale) {
    return canvas.png(scale);
  }

  private void status() {
    PlayerState player = known.player();
    int hp = Math.max(0, player.hp());
    canvas.fill(PADDING, 4, BAR, 7, 0x453f57);
    canvas.fill(
        PADDING,
        4,
        (BAR * hp + player.maxHp() - 1) / player.maxHp(),
        7,
        hp * 3 <= player.maxHp() ? 0xec4a48 : 0x6cbd4c);
    String figures =
        "HP "
            + hp
            + "/"
            + player.maxHp()
            + "  Floor "
            + known.floor()
            + "/"
            + known.floorCount()
            + "  Turn "
            + known.turn()
            + "  Score "
            + known.score();
    Lettering.write(canvas, figures, 2 * PADDING + BAR, 4, canvas.width(), TEXT);
  }

  private void trialStatus(Brief brief) {
    PlayerState player = known.player();
    List<String> figures = new ArrayList<>();
    figures.add(brief.family() + " " + brief.level());
    figures.add("Turn " + known.turn() + "/" + known.turnCap());
    if (known.outcome() instanceof Outcome.Ended ended) {
      figures.add(ended.ending() == Ending.VICTORY ? "Passed" : "Failed");
    } else {
      if (player.maxHp() > 1) {
        figures.add("HP " + player.hp() + "/" + player.maxHp());
      }
      if (player.food() >= 0) {
        figures.add("Food " + player.food());
      }
      if (!known.pack().isEmpty()) {
        figures.add("Pack " + known.pack().size());
      }
    }
    Lettering.write(canvas, String.join("  ", figures), PADDING, 4, canvas.width(), TEXT);
  }

  private void number(int value, int middle, int top) {
    String digits = Integer.toString(value);
    int wide = digits.length() * Lettering.ADVANCE;
    canvas.fill(middle - wide / 2 - 1, top, wide + 1, 8, PANEL);
    Lettering.write(canvas, digits, middle - wide / 2, top, canvas.width(), MUTED);
  }

  private void line(int index, String text, int colour) {
    Lettering.write(
        canvas,
        text,
        PADDING,
        canvas.height() - FOOT + 3 + LINE * index,
        canvas.width() - PADDING,
        colour);
  }
}
