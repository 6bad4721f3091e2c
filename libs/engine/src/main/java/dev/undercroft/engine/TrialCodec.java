package dev.undercroft.engine;

import static dev.undercroft.engine.Bytes.readNumber;
import static dev.undercroft.engine.Bytes.readText;
import static dev.undercroft.engine.Bytes.writeNumber;
import static dev.undercroft.engine.Bytes.writeText;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** The part of a stored dungeon that makes it a trial. */
final class TrialCodec {
  private TrialCodec() {}

  static void write(ByteArrayOutputStream out, Trial trial) {
    Brief brief = trial.brief();
    writeText(out, brief.family());
    writeNumber(out, brief.level());
    writeText(out, brief.goal());
    writeList(out, brief.rules(), Bytes::writeText);
    writeText(out, trial.goal().name());
    writeNumber(out, trial.hp());
    writeNumber(out, trial.food());
    writeList(out, trial.inscriptions(), Bytes::writeText);
    writeList(out, trial.cures(), Bytes::writeText);
    writeList(out, trial.levers(), TrialCodec::writeLever);
    writeList(out, trial.patrols(), TrialCodec::writePatrol);
  }

  static Trial read(ByteBuffer in) {
    return new Trial(
        new Brief(readText(in), readNumber(in), readText(in), readList(in, Bytes::readText)),
        Trial.Goal.valueOf(readText(in)),
        readNumber(in),
        readNumber(in),
        readList(in, Bytes::readText),
        readList(in, Bytes::readText),
        readList(in, from -> new Trial.Lever(readTile(from), readList(from, Bytes::readNumber))),
        readList(in, from -> new Patrol(readList(from, TrialCodec::readTile), readNumber(from))));
  }

  private static void writeLever(ByteArrayOutputStream out, Trial.Lever lever) {
    writeTile(out, lever.at());
    writeList(out, lever.gates(), Bytes::writeNumber);
  }

  private static void writePatrol(ByteArrayOutputStream out, Patrol patrol) {
    writeList(out, patrol.corners(), TrialCodec::writeTile);
    writeNumber(out, patrol.start());
  }

  private static void writeTile(ByteArrayOutputStream out, Position tile) {
    writeNumber(out, tile.x());
    writeNumber(out, tile.y());
  }

  private static Position readTile(ByteBuffer in) {
    return new Position(readNumber(in), readNumber(in));
  }

  private static <T> void writeList(
      ByteArrayOutputStream out, List<T> list, BiConsumer<ByteArrayOutputStream, T> writer) {
    writeNumber(out, list.size());
    list.forEach(entry -> writer.accept(out, entry));
  }

  private static <T> List<T> readList(ByteBuffer in, Function<ByteBuffer, T> reader) {
    List<T> list = new ArrayList<>();
    for (int count = readNumber(in); count > 0; count--) {
      list.add(reader.apply(in));
    }
    return list;
  }
}
