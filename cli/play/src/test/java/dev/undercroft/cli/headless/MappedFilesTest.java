package dev.undercroft.cli.headless;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MappedFilesTest {
  private final MappedFiles files = new MappedFiles();

  @TempDir Path folder;

  @Test
  void whatIsWrittenShowsInTheFile() throws IOException {
    Path file = Files.createFile(folder.resolve("frame"));
    files.open(file.toString(), 3).put(1, (byte) 7);
    assertThat(file).hasBinaryContent(new byte[] {0, 7, 0});
  }

  @Test
  void onlyAnEmptyFileIsTaken() throws IOException {
    Path thesis = Files.writeString(folder.resolve("thesis"), "mine");
    assertThatIOException()
        .isThrownBy(() -> files.open(thesis.toString(), 3))
        .withMessageContaining("empty file");
    assertThatIOException().isThrownBy(() -> files.open(folder.resolve("none").toString(), 3));
    assertThatIOException().isThrownBy(() -> files.open("a\0b", 3));
    assertThat(thesis).hasContent("mine");
    assertThat(folder.resolve("none")).doesNotExist();
  }
}
