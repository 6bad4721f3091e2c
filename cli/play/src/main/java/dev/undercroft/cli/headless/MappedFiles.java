package dev.undercroft.cli.headless;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.undercroft.headless.SharedMemory;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Shares memory through a file. Only an empty one is taken, so a wrong path overwrites nothing. */
final class MappedFiles implements SharedMemory {
  @Override
  public ByteBuffer open(String path, int bytes) throws IOException {
    try (FileChannel file = FileChannel.open(Path.of(path), READ, WRITE)) {
      if (file.size() > 0) {
        throw new IOException("it is not an empty file");
      }
      // A full disk is then an error now, and not a crash in some later step.
      Channels.newOutputStream(file).write(new byte[bytes]);
      return file.map(FileChannel.MapMode.READ_WRITE, 0, bytes);
    } catch (InvalidPathException e) {
      throw new IOException(e.getReason(), e);
    }
  }
}
