package dev.undercroft.headless;

import java.io.IOException;
import java.nio.ByteBuffer;

/** Memory that the caller of the protocol can read too, for a batch's arrays. */
@FunctionalInterface
public interface SharedMemory {
  SharedMemory NONE =
      (name, bytes) -> {
        throw new IOException("this process shares no memory");
      };

  /** So many bytes, all zero. The name is the one in the request. */
  ByteBuffer open(String name, int bytes) throws IOException;
}
