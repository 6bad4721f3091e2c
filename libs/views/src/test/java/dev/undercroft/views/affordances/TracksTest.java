package dev.undercroft.views.affordances;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Track;
import dev.undercroft.views.guide.Guide;
import dev.undercroft.views.input.Input;
import dev.undercroft.views.input.Inputs;
import dev.undercroft.views.input.Keys;
import dev.undercroft.views.input.Played;
import dev.undercroft.views.scene.Drawn;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each track offers, and what it keeps back. */
class TracksTest {
  private static final String ROOM =
      """
      #########
      #@..)...#
      #.:*..r.#
      #0.....O#
      #########""";

  private static List<Affordance> listed(Game game, Track track) {
    return Affordances.of(game.knowledge(), track).list();
  }

  private static Played choose(Game game, Track track, String id) {
    return Inputs.play(game, track, new Input.ByAffordance(id));
  }

  @Test
  void plainListsFactsAndMacrosThatOnlyWalkOrFightOneMonster() {
    assertThat(listed(Drawn.level(ROOM), Track.PLAIN))
        .map(choice -> choice.id() + " = " + choice.label())
        .containsExactlyInAnyOrder(
            "move:east = move east",
            "move:south = move south",
            "move:southeast = move southeast to dig",
            "wait = wait",
            "fight:1 = fight the rat, 1 south 5 east",
            "goto:4,1 = go to the dagger, 3 east",
            "goto:portal = go to the portal, 2 south 6 east");
  }

  @Test
  void bareListsTheActionsWhateverIsOnTheMap() {
    List<String> ids = listed(Drawn.level(ROOM), Track.BARE).stream().map(Affordance::id).toList();

    assertThat(ids)
        .hasSize(19)
        .contains("move:north", "attack:southwest", "wait", "pickup", "enter_portal");
    assertThat(listed(Drawn.level("@"), Track.BARE)).map(Affordance::id).isEqualTo(ids);
  }

  @ParameterizedTest
  @CsvSource({
    "PLAIN, fight",
    "PLAIN, portal",
    "PLAIN, 'take:4,1'",
    "PLAIN, 'take:3,2'",
    "PLAIN, 'goto:3,2'",
    "PLAIN, 'goto:2,2'",
    "BARE, fight:1",
    "BARE, 'goto:3,1'",
    "BARE, goto:portal"
  })
  void aChoiceThatTheTrackLacksIsAMiss(Track track, String id) {
    assertThat(choose(Drawn.level(ROOM), Track.GUIDED, id).macro()).isTrue();

    Played played = choose(Drawn.level(ROOM), track, id);
    assertThat(played.stop().kind()).isEqualTo(Stop.Kind.MISS);
    assertThat(played.actions()).isEmpty();
  }

  @Test
  void noInputPlaysAMacroOnBare() {
    Game game = Drawn.generated(Drawn.DEPTHS, 1);
    List<Input> inputs = new ArrayList<>();
    Keys.meanings().keySet().forEach(key -> inputs.add(new Input.ByKey(key)));
    for (Affordance choice : listed(game, Track.GUIDED)) {
      inputs.addAll(
          List.of(
              new Input.ByAffordance(choice.id()),
              new Input.ByLabel(choice.label()),
              new Input.ByReply("Action: " + choice.id())));
    }
    Position here = Drawn.playerIn(game);
    IntStream.rangeClosed(-4, 4)
        .forEach(step -> inputs.add(new Input.ByClick(here.x() + step, here.y() + step / 2)));

    assertThat(inputs).anyMatch(input -> Inputs.play(game.copy(), input).macro());
    for (Input input : inputs) {
      Played played = Inputs.play(game.copy(), Track.BARE, input);
      assertThat(played.macro()).as("%s", input).isFalse();
      assertThat(played.actions()).hasSizeLessThan(2);
      assertThat(played.json(game.knowledge()).findValuesAsText("macro")).containsOnly("false");
    }
  }

  @Test
  void plainMacrosNeitherPickUpNorDigNorWaitForAMonsterAndNoLabelAdvises() {
    Set<String> macros = new HashSet<>();
    for (int seed = 1; seed <= 3; seed++) {
      Game game = Drawn.generated(Drawn.DEPTHS, seed);
      for (int call = 0; call < 60 && !game.over(); call++) {
        for (Affordance choice : listed(game, Track.PLAIN)) {
          assertThat(choice.label()).doesNotContain("danger", "useful", "learn", "beat out");
          if (choice.macro() != null) {
            String verb = choice.id().replaceFirst(":.*", "");
            macros.add(verb);
            Played played = choose(game.copy(), Track.PLAIN, choice.id());
            assertThat(String.join(" ", played.story()))
                .doesNotContain("You pick up", "You dig", "You smash");
            assertThat(played.actions())
                .as(choice.id())
                .isNotEmpty()
                .allMatch(action -> belongsTo(verb, action));
          }
        }
        choose(game, Track.GUIDED, listed(game, Track.GUIDED).get(0).id());
      }
    }
    assertThat(macros).containsExactlyInAnyOrder("explore", "goto", "rest", "fight");
  }

  private static boolean belongsTo(String macro, Action action) {
    if (macro.equals("rest")) {
      return action.equals(Action.WAIT);
    }
    return action instanceof Action.Move
        || (macro.equals("fight")
            && (action instanceof Action.Attack || action instanceof Action.RangedAttack));
  }

  @Test
  void aPlainWalkDoesNotStepAroundAFallingRock() {
    String mine =
        """
        #######
        ##8####
        ##.####
        #@....#
        #....O#
        #######""";
    Game guided = Drawn.level(mine);
    guided.play(Action.WAIT);
    Game plain = guided.copy();

    assertThat(choose(guided, Track.GUIDED, "goto:3,3").actions())
        .first()
        .isEqualTo(new Action.Move(Direction.SOUTHEAST));
    assertThat(choose(plain, Track.PLAIN, "goto:3,3").actions())
        .containsExactly(new Action.Move(Direction.EAST));
  }

  @Test
  void everyPlainChoiceComesFirstAboutAsOftenAndASecondLookAgrees() {
    Game game = Drawn.level("#####\n#@.O#\n#...#\n#####");
    List<String> firsts = new ArrayList<>();
    for (int turn = 0; turn < 500; turn++) {
      assertThat(Affordances.of(game.copy().knowledge(), Track.PLAIN).text())
          .isEqualTo(Affordances.of(game.knowledge(), Track.PLAIN).text());
      firsts.add(listed(game, Track.PLAIN).get(0).id());
      game.play(Action.WAIT);
    }

    assertThat(listed(game, Track.PLAIN))
        .hasSize(5)
        .allSatisfy(
            choice ->
                assertThat(firsts.stream().filter(choice.id()::equals).count())
                    .isBetween(70L, 130L));
  }

  @Test
  void eachGuideTellsOnlyOfItsOwnTrack() {
    assertThat(Guide.text(Drawn.DEPTHS, Track.GUIDED))
        .contains("most pressing first", "Step off them")
        .isEqualTo(Guide.text(Drawn.DEPTHS));
    assertThat(Guide.text(Drawn.DEPTHS, Track.PLAIN))
        .contains("random order", "fight:N")
        .doesNotContain("pressing", "descend", "Step off them");
    assertThat(Guide.text(Drawn.DEPTHS, Track.BARE))
        .contains("enter_portal")
        .doesNotContain("pressing", "goto", "acros", "many turns");
    assertThat(Guide.metadata(Drawn.DEPTHS, Track.BARE).path("track").asText()).isEqualTo("bare");
    assertThat(Guide.metadata(Drawn.DEPTHS, Track.BARE).path("keys").toString())
        .contains("move:north")
        .doesNotContain("explore", "fight", "rest");
  }
}
