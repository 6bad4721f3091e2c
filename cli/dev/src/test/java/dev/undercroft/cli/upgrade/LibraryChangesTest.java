package dev.undercroft.cli.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryChangesTest {
  @TempDir Path folder;

  @Test
  void whatWasPublicAndIsGoneIsNamed() throws IOException {
    List<Path> released =
        jar(
            """
            public static class Seat {}
            public Game(int seats) {}
            protected Game(char name) {}
            Game(long internal) {}
            public void play(int turns) {}
            public void rest() {}
            void internal() {}""");
    List<Path> today =
        jar(
            """
            public void play(long turns) {}
            public void rest() {}
            public void added() {}""");

    assertThat(LibraryChanges.between(released, released)).isEmpty();
    assertThat(LibraryChanges.between(released, today))
        .containsExactlyInAnyOrder(
            "Game.play(int): METHOD_REMOVED",
            "Game$Seat: CLASS_REMOVED",
            "Game.Game(int): CONSTRUCTOR_REMOVED",
            "Game.Game(char): CONSTRUCTOR_REMOVED");
  }

  private List<Path> jar(String members) throws IOException {
    Path classes = Files.createTempDirectory(folder, "classes");
    Path source =
        Files.writeString(classes.resolve("Game.java"), "public class Game {" + members + "}");
    Path jar = Path.of(classes + ".jar");
    run("javac", source.toString());
    run("jar", "--create", "--file", jar.toString(), "-C", classes.toString(), ".");
    return List.of(jar);
  }

  private static void run(String tool, String... arguments) {
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }
}
