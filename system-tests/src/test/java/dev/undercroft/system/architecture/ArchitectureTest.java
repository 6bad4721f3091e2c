package dev.undercroft.system.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.undercroft.cli.system.Folders;
import dev.undercroft.cli.system.Installation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The lines between modules. It reads their compiled classes, so all must have been built. */
class ArchitectureTest {
  private static final List<Path> MODULES = modules();
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .importPaths(MODULES.stream().map(module -> module.resolve("target/classes")).toList());
  private static final String ENGINE = packageOf("engine");

  @ParameterizedTest(name = "{0} may use {1}")
  @CsvSource({
    "engine,      engine",
    "content,     engine",
    "trials,      engine",
    "procgen,     engine trials",
    "views,       engine",
    "events,      engine",
    "ranking,     engine trials",
    "replay,      engine content views",
    "bots,        engine views",
    "review,      engine content views replay procgen trials bots",
    "service,     engine events",
    "wheel,       wheel",
    "gateway,     engine events service wheel",
    "sessions,    engine events service content views replay procgen trials ranking",
    "spectator,   engine events service content views replay trials bots ranking review",
    "mapgen,      engine events service content views replay procgen",
    "leaderboard, engine events service content views replay procgen bots ranking trials",
    "headless,    engine content views replay procgen trials ranking bots",
    "testing,     engine events service cli",
    "cli,         engine content views replay procgen bots ranking headless trials wheel review"
  })
  void aModuleUsesOnlyThoseBeneathIt(String module, String allowed) {
    String[] packages = packagesOf(module + " " + allowed);
    noClasses()
        .that()
        .resideInAPackage(packageOf(module))
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.undercroft..")
                .and(DescribedPredicate.not(resideInAnyPackage(packages))))
        .check(ALL);
  }

  /** Maven keeps the command's modules from using those above them. This holds what is in each. */
  @ParameterizedTest(name = "{0} holds {1}")
  @CsvSource({
    "cli/core,  command home system",
    "cli/play,  bot content headless maps replays report results trials",
    "cli/stack, backup contests parts shipped stack"
  })
  void aShippedModuleOfTheCommandHoldsOnlyItsOwnPackages(String module, String packages) {
    Path sources = Installation.current().resolve(module + "/src/main/java/dev/undercroft/cli");
    assertThat(Folders.list(sources))
        .filteredOn(Files::isDirectory)
        .map(folder -> folder.getFileName().toString())
        .containsExactly(packages.split(" ", -1));
  }

  @Test
  void theStackUsesThePlayersCommandsOnlyToListThem() {
    noClasses()
        .that()
        .resideInAnyPackage(packagesOf("cli.backup cli.contests cli.parts cli.stack"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            packagesOf(
                "cli.bot cli.content cli.headless cli.maps cli.replays cli.report cli.results cli.trials headless"))
        .check(ALL);
  }

  @Test
  void headlessPlayHasNoCommandLineFilesOrNetwork() {
    noClasses()
        .that()
        .resideInAPackage(packageOf("headless"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "java.nio.file..", "java.net..", "java.sql..")
        .check(ALL);
  }

  @Test
  void theEngineUsesTheJdkAlone() {
    noClasses()
        .that()
        .resideInAPackage(ENGINE)
        .should()
        .dependOnClassesThat()
        .resideOutsideOfPackages(ENGINE, "java..", "org.jspecify..")
        .check(ALL);
  }

  @Test
  void theEngineHasNoFilesNetworkClockOrThreads() {
    noClasses()
        .that()
        .resideInAPackage(ENGINE)
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("java.nio.file..", "java.net..", "java.time..", "java.sql..")
                .or(JavaClass.Predicates.belongToAnyOf(Thread.class, java.io.File.class)))
        .check(ALL);
  }

  @Test
  void rulesAndGeneratorsTakeNoChanceFromOutsideTheSeed() {
    Set<String> forbidden =
        Set.of(
            "java.lang.Math.random",
            "java.lang.System.currentTimeMillis",
            "java.lang.System.nanoTime",
            "java.lang.System.identityHashCode",
            "java.util.Locale.getDefault",
            "java.util.UUID.randomUUID",
            "java.util.concurrent.ThreadLocalRandom.current");
    noClasses()
        .that()
        .resideInAnyPackage(ENGINE, packageOf("procgen"), packageOf("trials"))
        .should()
        .callMethodWhere(
            describe(
                "the result differs from run to run",
                call -> forbidden.contains(call.getTargetOwner().getName() + "." + call.getName())))
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(java.util.Random.class, java.security.SecureRandom.class)
        .check(ALL);
  }

  @Test
  void theEngineHasNoFloatingPoint() {
    DescribedPredicate<JavaClass> floating =
        describe(
            "floating point",
            type ->
                Set.of("float", "double")
                    .contains(
                        type.getBaseComponentType().getSimpleName().toLowerCase(Locale.ROOT)));
    noFields()
        .that()
        .areDeclaredInClassesThat()
        .resideInAPackage(ENGINE)
        .should()
        .haveRawType(floating)
        .check(ALL);
    noMethods()
        .that()
        .areDeclaredInClassesThat()
        .resideInAPackage(ENGINE)
        .should()
        .haveRawReturnType(floating)
        .check(ALL);
  }

  @Test
  void botsSeeViewsAndNeverTheState() {
    // Package `play` runs games for bots; it is not one.
    noClasses()
        .that()
        .resideInAPackage(packageOf("bots"))
        .and()
        .resideOutsideOfPackage("dev.undercroft.bots.play..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("dev\\.undercroft\\.engine\\.(\\w+\\.)?(Game|Dungeon|Knowledge)")
        .check(ALL);
  }

  @Test
  void servicesCallNobodyOverHttp() {
    noClasses()
        .that()
        .resideInAnyPackage(packagesOf("sessions mapgen spectator leaderboard"))
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.(HttpClient|WebClient|HttpURLConnection|RestClient)")
        .check(ALL);
  }

  @Test
  void serversBreakAnAnswerByClosingItsConnection() {
    noClasses()
        .that()
        .resideInAnyPackage(packagesOf("service gateway sessions mapgen spectator leaderboard"))
        .should()
        .accessTargetWhere(
            describe(
                "Vert.x then calls no end handler, so nothing that the request holds is given back",
                access ->
                    access.getTargetOwner().getSimpleName().equals("HttpServerResponse")
                        && Set.of("reset", "close").contains(access.getName())))
        .check(ALL);
  }

  @Test
  void everyPackageSaysWhatLivesInIt() {
    List<Path> silent =
        MODULES.stream()
            .flatMap(module -> Folders.walk(module.resolve("src/main/java")).stream())
            .filter(file -> file.toString().endsWith(".java"))
            .map(Path::getParent)
            .distinct()
            .filter(folder -> !Files.exists(folder.resolve("package-info.java")))
            .toList();
    assertThat(silent).isEmpty();
  }

  private static String packageOf(String module) {
    return "dev.undercroft." + module + "..";
  }

  private static String[] packagesOf(String modules) {
    return Stream.of(modules.split(" ", -1))
        .map(ArchitectureTest::packageOf)
        .toArray(String[]::new);
  }

  private static List<Path> modules() {
    Installation checkout = Installation.current();
    List<Path> modules = new ArrayList<>(List.of(checkout.resolve("gateway")));
    modules.addAll(Folders.list(checkout.resolve("cli")));
    modules.addAll(Folders.list(checkout.resolve("libs")));
    modules.addAll(Folders.list(checkout.resolve("services")));
    return modules.stream().filter(module -> Files.exists(module.resolve("pom.xml"))).toList();
  }
}
