package dev.undercroft.engine;

import java.nio.ByteBuffer;
import java.util.AbstractList;

/** A stored dungeon's floors, each decoded when it is asked for and not kept. */
final class PackedFloors extends AbstractList<FloorMap> {
  private final byte[] bytes;
  private final int[] starts;

  PackedFloors(byte[] bytes, int[] starts) {
    this.bytes = bytes;
    this.starts = starts;
  }

  @Override
  public FloorMap get(int index) {
    return DungeonCodec.readFloor(ByteBuffer.wrap(bytes).position(starts[index]));
  }

  @Override
  public int size() {
    return starts.length;
  }
}
