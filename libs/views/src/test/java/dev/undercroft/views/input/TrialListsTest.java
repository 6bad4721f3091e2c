package dev.undercroft.views.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Track;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.views.affordances.ActionIds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these replies a slash stands for a line break. */
class TrialListsTest {
  private static final Game TRIAL =
      Game.start(
          Rulesets.trials(),
          Dungeons.make(Rulesets.trials(), DungeonSource.trial("levers", 1, "1")));

  private static String read(String reply) throws Unreadable {
    Input input = new Input.ByReply(reply.replace('/', '\n'));
    return ActionIds.of(new InputReader(TRIAL, Track.BARE).read(input).actions())
        .replace("move:", "");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Action: north, north, east",
        "Action: N, N, E",
        "Action: n,n,e.",
        "Action: NNE",
        "Action: north north east",
        "Action: N N E",
        "Action: move north move north move east",
        "Action: move:north move:north move:east",
        "Action: north x2, east",
        "Action: north x 2, east x1",
        "Action: north ×2 east",
        "Action: north*2, east",
        "Action: north (x2), east",
        "Action: north (2x), east",
        "Action: north (2 times), east",
        "Action: move:north x2, move:east",
        "Action: north 2, east 1",
        "Action: 2 north, 1 east",
        "Action: 2x north, east",
        "Action: 2 × north, east",
        "Action: 2N 1E",
        "Action: N2 E1",
        "Action: 2 steps north, then east",
        "Action: north 2 times and then east",
        "Action: up, up, right",
        "Action: north -> north -> east",
        "Action: north → north → east",
        "Action: north (1,2), north (1,1), east (to 2,1)",
        "Action: [north, north, east]",
        "**Action:** `north, north, east`",
        "**Action: north, north, east**",
        "Actions:/north/north/east",
        "Actions:/```/north,/north,/east/```",
        "Action: north, north,/east",
        "Actions:/1. north x2/2. east",
        "Actions:/- north/- north/- east",
        "{\"actions\": [\"north\", \"north\", \"east\"]}",
        "Moves: south, south/That ends at a wall. The other way is open./Action: north, north, east"
      })
  void theFormsThatModelsWriteAreRead(String reply) throws Unreadable {
    assertThat(read(reply)).isEqualTo("north north east");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Action: north, east, pickup, use:amber-potion, attack:west, wait | north east pickup use:amber-potion attack:west wait",
        "Action: pick up, drink the amber potion, attack west, drop:key | pickup use:amber-potion attack:west drop:key",
        "Action: pickup use amber potion attack west wait x2 | pickup use:amber-potion attack:west wait wait",
        "Action: pickup, use:amber | pickup use:amber-potion",
        "{\"actions\": [\"pickup\", \"use:ration\"]} | pickup use:ration",
        "Action: north east | north east",
        "Action: north, east//This reaches the lever. | north east"
      })
  void everyActionMayBeListedAndAnItemBeforeItIsPickedUp(String reply, String actions)
      throws Unreadable {
    assertThat(read(reply)).isEqualTo(actions);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Action: north 2 east",
        "Action: north x0, east",
        "Action: north or east",
        "Action: north, explore",
        "Action: north, use:sword",
        "Action: north/Action: east",
        "Action: north, east/No wait, south."
      })
  void whatIsInDoubtIsAMiss(String reply) {
    assertThatThrownBy(() -> read(reply)).isInstanceOf(Unreadable.class);
  }

  @Test
  void countsCannotMakeAListLongerThanItsLimit() {
    assertThatThrownBy(() -> read("Action: " + "north x99, ".repeat(102)))
        .isInstanceOf(Unreadable.class);
  }
}
