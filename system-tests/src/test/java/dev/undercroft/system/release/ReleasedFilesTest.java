package dev.undercroft.system.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undercroft.cli.system.Programs;
import dev.undercroft.cli.upgrade.Release;
import dev.undercroft.engine.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Arenas have run the released migrations, and replays name the released rulesets. */
class ReleasedFilesTest {
  private static final String MIGRATIONS = "gateway/src/main/resources/db/migration/";
  private static final String RULESETS = "libs/content/src/main/resources/rulesets/";

  /** Flyway runs a repeatable migration (R__) again when it changes, so those may be edited. */
  private static final Predicate<String> FROZEN =
      Pattern.compile(".*/src/main/resources/(db/migration/V|rulesets/).*").asMatchPredicate();

  @TempDir Path repository;

  @Test
  void noReleasedMigrationOrRulesetHasChanged() {
    Release release = Release.last();
    assertThat(release.files().stream().filter(FROZEN))
        .anyMatch(file -> file.startsWith(MIGRATIONS))
        .anyMatch(file -> file.startsWith(RULESETS));
    assertThat(frozenButChanged(release))
        .as("released files that changed; add a new migration or ruleset version instead")
        .isEmpty();
  }

  @Test
  void anEditARemovalAndARenameAreFoundButNotAnAddition() throws IOException {
    String edited = MIGRATIONS + "V1__edited.sql";
    String renamed = MIGRATIONS + "V2__renamed.sql";
    String repeatable = MIGRATIONS + "R__functions.sql";
    String removed = RULESETS + "classic-1/items.yaml";
    git("init");
    for (String file : List.of(edited, renamed, repeatable, removed)) {
      write(file, "released " + file);
    }
    Release release = new Release(repository, commitAll());
    assertThat(frozenButChanged(release)).isEmpty();

    write(MIGRATIONS + "V3__added.sql", "new");
    write(repeatable, "edited");
    git("mv", renamed, MIGRATIONS + "V2__other_name.sql");
    git("rm", removed);
    commitAll();
    write(edited, "edited, and not yet committed");

    assertThat(frozenButChanged(release)).containsExactlyInAnyOrder(edited, renamed, removed);
  }

  @Test
  void aCloneWithoutTheReleaseIsRefused() {
    git("init");
    assertThatThrownBy(() -> new Release(repository, Release.last().commit()))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("use a full git clone");
  }

  private static List<String> frozenButChanged(Release release) {
    return release.changedFiles().stream().filter(FROZEN).toList();
  }

  private void write(String file, String text) throws IOException {
    Files.createDirectories(repository.resolve(file).getParent());
    Files.writeString(repository.resolve(file), text);
  }

  private String commitAll() {
    git("add", "--all");
    git("-c", "user.name=test", "-c", "user.email=test@localhost", "commit", "--message=Files");
    return git("rev-parse", "HEAD").strip();
  }

  private String git(String... arguments) {
    ProcessBuilder git =
        Programs.in(
            repository,
            Stream.concat(Stream.of("git"), Stream.of(arguments)).toArray(String[]::new));
    // The developer's own settings may ask for signatures or hooks.
    git.environment().put("GIT_CONFIG_GLOBAL", "/dev/null");
    return Programs.run("git", git);
  }
}
