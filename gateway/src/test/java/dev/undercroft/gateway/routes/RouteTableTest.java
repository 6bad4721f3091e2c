package dev.undercroft.gateway.routes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouteTableTest {
  /** A line of the list: seven statuses, the cost, the budgets, the method and the path. */
  private static final Pattern LISTED =
      Pattern.compile("(?m)^(?: +\\d{3}){7} +(\\w+) +(\\S+) +([A-Z]+) ([^ ?\\n]+)");

  @ParameterizedTest
  @CsvSource({
    "POST, /api/agent/games/7/action, KEY, SESSIONS",
    "HEAD, /api/agent/health, ANYONE, HEALTH",
    "GET, /api/agent/games/7/action, KEY, WRONG_METHOD",
    "OPTIONS, /api/games, ANYONE, SPECTATOR",
    "GET, /api/agent/health/more, KEY, NOT_FOUND",
    "GET, /api/admin/mapgen/stock, ADMIN, NOT_FOUND",
    "GET, /api/accounts, ANYONE, NOT_FOUND",
    "GET, /auth/realms/master/protocol/openid-connect/auth, ANYONE, NOT_FOUND",
    "GET, /auth/resources/1/login/undercroft/a.css, ANYONE, THEME_FILES",
    "POST, /auth/resources/1/login/undercroft/a.css, ANYONE, WRONG_METHOD",
    "GET, /internal/stats, ANYONE, WEB_APP",
    "GET, /, ANYONE, WEB_APP"
  })
  void aRequestFindsItsRow(String method, String path, Access access, Destination destination) {
    assertThat(RouteTable.find(method, path))
        .extracting(Route::access, Route::destination)
        .containsExactly(access, destination);
  }

  @Test
  void onlyTheMethodThatDoesTheWorkCountsAgainstItsLimit() {
    assertThat(RouteTable.find("POST", "/api/agent/games").limits())
        .containsExactly(Limit.GAME_QUOTA);
    assertThat(RouteTable.find("GET", "/api/agent/games").limits()).isEmpty();
    assertThat(RouteTable.find("OPTIONS", "/api/agent/games").limits()).isEmpty();
  }

  @Test
  void noRowIsHiddenByAnEarlierOne() {
    assertThat(RouteTable.ROUTES)
        .allSatisfy(
            route ->
                assertThat(RouteTable.find(route.method(), route.path().toString()))
                    .isSameAs(route));
  }

  /** RouteAccessTest calls what the list names, so no row can go untested. */
  @Test
  void theAccessListHasALineForEveryRowButTheWildcards() throws IOException {
    assertThat(RouteTable.ROUTES)
        .filteredOn(route -> !route.toString().endsWith("**"))
        .isNotEmpty()
        .isSubsetOf(lines().stream().map(RouteTableTest::rowOf).toList());
  }

  @Test
  void everyRouteHasTheCostAndBudgetsThatTheListSays() throws IOException {
    assertThat(lines())
        .isNotEmpty()
        .allSatisfy(
            line -> {
              Cost cost = rowOf(line).cost();
              assertThat(line.group(1)).as(line.group()).isEqualToIgnoringCase(cost.name());
              assertThat(line.group(2)).as(line.group()).isEqualToIgnoringCase(budgetsOf(cost));
            });
  }

  @Test
  void whatTakesAGameSlotIsCostedAsANewGame() {
    Route paidForByItsExam = RouteTable.find("POST", "/api/agent/exams/7/next");
    assertThat(RouteTable.ROUTES)
        .allMatch(
            route ->
                (route.takesASlot() || route.equals(paidForByItsExam))
                    == (route.cost() == Cost.NEW_GAME));
  }

  private static String budgetsOf(Cost cost) {
    List<String> needed = Stream.of(Budget.values()).filter(cost::needs).map(Budget::name).toList();
    return needed.isEmpty() ? "rate" : String.join("+", needed);
  }

  private static Route rowOf(MatchResult line) {
    return RouteTable.find(line.group(3), line.group(4));
  }

  private static List<MatchResult> lines() throws IOException {
    return LISTED
        .matcher(Files.readString(Path.of("../system-tests/route-access.txt")))
        .results()
        .toList();
  }
}
