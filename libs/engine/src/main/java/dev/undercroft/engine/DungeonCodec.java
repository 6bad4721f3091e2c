package dev.undercroft.engine;

import static dev.undercroft.engine.Bytes.readNumber;
import static dev.undercroft.engine.Bytes.readText;
import static dev.undercroft.engine.Bytes.writeNumber;
import static dev.undercroft.engine.Bytes.writeText;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A dungeon as bytes, the first of which is the format's version. Equal dungeons, equal bytes. */
public final class DungeonCodec {
  private static final int VERSION = 1;

  /** Version 1 with a trial after the options. Other dungeons keep their version 1 bytes. */
  private static final int WITH_TRIAL = 2;

  private static final int TITLED = 1;
  private static final int ASLEEP = 2;
  private static final int AWAKE = 4;

  private DungeonCodec() {}

  public static byte[] encode(Dungeon dungeon) {
    var out = new ByteArrayOutputStream();
    Trial trial = dungeon.trial();
    out.write(trial == null ? VERSION : WITH_TRIAL);
    writeText(out, dungeon.seed());
    writeText(out, dungeon.title());
    Options options = dungeon.options();
    out.write(options.fourWay() ? 1 : 0);
    out.write(options.allVisible() ? 1 : 0);
    out.write(options.winOnButtons() ? 1 : 0);
    out.write(options.provisioned() ? 1 : 0);
    writeNumber(out, options.turnCap());
    if (trial != null) {
      TrialCodec.write(out, trial);
    }
    writeNumber(out, dungeon.floors().size());
    dungeon.floors().forEach(floor -> writeFloor(out, floor));
    return out.toByteArray();
  }

  /**
   * Reads every floor, to find where each starts and so that damage shows now and not in mid-game.
   * It keeps only the bytes, which are far smaller, until a game reaches a floor.
   */
  public static Dungeon decode(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    try {
      int version = in.get();
      if (version != VERSION && version != WITH_TRIAL) {
        throw new BadInput("the dungeon is in format " + version + ", which this release lacks");
      }
      String seed = readText(in);
      String title = readText(in);
      var options =
          new Options(in.get() != 0, in.get() != 0, in.get() != 0, in.get() != 0, readNumber(in));
      Trial trial = version == WITH_TRIAL ? TrialCodec.read(in) : null;
      IntStream.Builder starts = IntStream.builder();
      for (int floors = readNumber(in); floors > 0; floors--) {
        starts.add(in.position());
        readFloor(in);
      }
      if (in.hasRemaining()) {
        throw new IllegalArgumentException("bytes follow the last floor");
      }
      return new Dungeon(
          seed, title, options, new PackedFloors(bytes.clone(), starts.build().toArray()), trial);
    } catch (BufferUnderflowException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new BadInput("the stored dungeon is damaged at byte " + in.position());
    }
  }

  private static void writeFloor(ByteArrayOutputStream out, FloorMap floor) {
    writeText(out, floor.name());
    writeNumber(out, floor.width());
    writeNumber(out, floor.height());
    out.write(floor.dark() ? 1 : 0);
    writeNumber(out, floor.start().x());
    writeNumber(out, floor.start().y());
    List<String> names = new ArrayList<>();
    byte[] tiles = floor.tiles();
    for (int from = 0, to = 0; from < tiles.length; from = to) {
      while (to < tiles.length && tiles[to] == tiles[from]) {
        to++;
      }
      writeName(out, names, floor.palette().get(tiles[from]));
      writeNumber(out, to - from);
    }
    for (List<Placement> placements : List.of(floor.props(), floor.monsters(), floor.items())) {
      writeNumber(out, placements.size());
      placements.forEach(placement -> writePlacement(out, names, placement));
    }
  }

  static FloorMap readFloor(ByteBuffer in) {
    String name = readText(in);
    int width = readNumber(in);
    int height = readNumber(in);
    boolean dark = in.get() != 0;
    Position start = new Position(readNumber(in), readNumber(in));
    List<String> names = new ArrayList<>();
    String terrain = readName(in, names);
    var floor = new FloorMap.Builder(name, width, height, terrain);
    for (int at = 0; at < width * height; ) {
      int length = readNumber(in);
      floor.run(at, length, terrain);
      at += length;
      if (at < width * height) {
        terrain = readName(in, names);
      }
    }
    readPlacements(in, names).forEach(floor::prop);
    readPlacements(in, names).forEach(floor::monster);
    readPlacements(in, names).forEach(floor::item);
    return floor.dark(dark).start(start.x(), start.y()).build();
  }

  private static void writePlacement(
      ByteArrayOutputStream out, List<String> names, Placement placement) {
    writeName(out, names, placement.kind());
    writeNumber(out, placement.x());
    writeNumber(out, placement.y());
    String title = placement.title();
    Boolean asleep = placement.asleep();
    out.write((title == null ? 0 : TITLED) | (asleep == null ? 0 : asleep ? ASLEEP : AWAKE));
    if (title != null) {
      writeText(out, title);
    }
  }

  private static List<Placement> readPlacements(ByteBuffer in, List<String> names) {
    List<Placement> placements = new ArrayList<>();
    for (int count = readNumber(in); count > 0; count--) {
      String kind = readName(in, names);
      int x = readNumber(in);
      int y = readNumber(in);
      int flags = in.get();
      String title = (flags & TITLED) == 0 ? null : readText(in);
      Boolean asleep = (flags & (ASLEEP | AWAKE)) == 0 ? null : (flags & ASLEEP) != 0;
      placements.add(new Placement(kind, x, y, title, asleep));
    }
    return placements;
  }

  /** A name is spelled out the first time that a floor uses it, and is a number after that. */
  private static void writeName(ByteArrayOutputStream out, List<String> names, String name) {
    int known = names.indexOf(name);
    writeNumber(out, known < 0 ? names.size() : known);
    if (known < 0) {
      names.add(name);
      writeText(out, name);
    }
  }

  private static String readName(ByteBuffer in, List<String> names) {
    int number = readNumber(in);
    if (number == names.size()) {
      names.add(readText(in));
    }
    return names.get(number);
  }
}
