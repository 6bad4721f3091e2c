package dev.undercroft.cli.archive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.cli.system.Folders;
import dev.undercroft.cli.system.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TarballTest {
  @Test
  void theSystemsTarUnpacksItWithModesLongNamesAndSharedJars(@TempDir Path folder)
      throws IOException {
    String jar = "a".repeat(120) + ".jar";
    Path app = Files.createDirectory(folder.resolve("app"));
    Folders.permit(Files.writeString(app.resolve(jar), "classes"), "rw-------");
    Path launcher =
        Folders.permit(Files.writeString(folder.resolve("launcher"), "#!/bin/sh"), "rwx------");
    try (var archive = new Tarball(folder.resolve("out.tar.gz"), "top")) {
      archive.add("undercroft", launcher);
      archive.add("apps/one", app);
      archive.add("apps/two", app);
    }

    Programs.run("tar", Programs.in(folder, "tar", "-xpzf", "out.tar.gz"));

    assertThat(Files.getPosixFilePermissions(folder.resolve("top/undercroft")))
        .contains(PosixFilePermission.OTHERS_EXECUTE);
    Path second = folder.resolve("top/apps/two/" + jar);
    assertThat(second).hasContent("classes");
    assertThat(Files.getPosixFilePermissions(second)).contains(PosixFilePermission.OTHERS_READ);
    assertThat(Files.isSameFile(second, folder.resolve("top/apps/one/" + jar))).isTrue();
  }
}
