package dev.undercroft.sessions.play;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Fingerprints of a game's idempotency keys, so that a new request needs no look-up in the log.
 * Four bytes a record are enough, because a match is then checked against the log.
 */
final class RequestKeys {
  private int[] fingerprints = new int[16];
  private int size;

  void add(long key) {
    if (size == fingerprints.length) {
      fingerprints = Arrays.copyOf(fingerprints, size + size / 4);
    }
    fingerprints[size++] = (int) key;
  }

  void addAll(byte[] packedKeys) {
    ByteBuffer keys = ByteBuffer.wrap(packedKeys);
    while (keys.hasRemaining()) {
      add(keys.getLong());
    }
  }

  int bytes() {
    return fingerprints.length * Integer.BYTES;
  }

  boolean mayContain(long key) {
    int fingerprint = (int) key;
    for (int i = 0; i < size; i++) {
      if (fingerprints[i] == fingerprint) {
        return true;
      }
    }
    return false;
  }
}
