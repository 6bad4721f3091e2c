package dev.undercroft.views.picture;

import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Brief;
import dev.undercroft.engine.Knowledge;
import java.util.List;
import java.util.stream.Stream;

/** Still pictures of what the player knows. */
public final class Picture {
  public static final int MAX_SCALE = 4;

  /** A tile's side in pixels, at scale 1. */
  public static final int TILE = Sheet.TILE;

  /** The height of the status bar over the tiles, at scale 1. */
  public static final int HEAD = Sheet.HEAD;

  private static final int COLUMNS = 31;
  private static final int ROWS = 21;

  /** A narrower trial is padded, to leave room for its text. */
  private static final int TRIAL_COLUMNS = 22;

  /** At scale 2 this is near the 1200 by 630 pixels that link previews ask for. */
  private static final int CARD_COLUMNS = 37;

  private static final int CARD_ROWS = 17;

  private Picture() {}

  /** The tiles that {@link #png} shows. On a small floor it reaches beyond the edges. */
  public static Knowledge.Box window(Knowledge known) {
    return known.brief() == null
        ? Camera.centred(known, COLUMNS, ROWS)
        : Camera.whole(known, TRIAL_COLUMNS, 0);
  }

  /** The player's view, with coordinates along its top and left, and a trial's goal and clues. */
  public static byte[] png(Knowledge known, int scale) {
    return new Sheet(known, window(known), notes(known))
        .ruled()
        .told(messages(known), "")
        .png(checked(scale));
  }

  /** The tiles of a box and nothing else: red, green and blue for each pixel, row by row. */
  public static byte[] rgb(Knowledge known, Knowledge.Box box) {
    return Board.marked(known, box).rgb();
  }

  /** The picture that a link to a game unfurls with. */
  public static byte[] card(Knowledge known, String agent, String caption) {
    return new Sheet(known, Camera.centred(known, CARD_COLUMNS, CARD_ROWS))
        .signed(agent)
        .told(messages(known), caption)
        .png(2);
  }

  private static List<String> notes(Knowledge known) {
    Brief brief = known.brief();
    return brief == null
        ? List.of()
        : Stream.concat(Stream.of(brief.goal()), known.clues().stream()).toList();
  }

  static String messages(Knowledge known) {
    return String.join(" ", known.messages());
  }

  static int checked(int scale) {
    if (scale < 1 || scale > MAX_SCALE) {
      throw new BadInput("scale must be from 1 to " + MAX_SCALE);
    }
    return scale;
  }
}
