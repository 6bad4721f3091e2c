package dev.undercroft.views.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Track;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplyTest extends InARoom {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "go north",
        "{\"action\":\"move\",\"direction\":\"north\"}",
        "It is near.\r\n```json\r\n{\"action\": \"move\", \"direction\": \"North\",}\r\n```\r\nGood luck!",
        "{'affordance': 'move:north', reasoning: 'a {brace}'}",
        "The rat is close. I will go north.",
        "I should explore. I do not see a door.\n```json\n{\"affordance\":\"move:north\"}\n```",
        "Options:\n- wait\n- go south\nAction: go north",
        "I will wait. {\"affordance\":\"move:north\"}",
        "Thought: back off\n**Action:** move north",
        "<think>go south, or {\"action\":\"wait\"}</think>\ngo north",
        "\uFEFF{\"key\":\"ArrowUp\"}",
        "{\"affordance\":\"move:north\"} Again: {\"label\":\"go north\"}"
      })
  void aRawReplyIsRead(String reply) {
    assertMeans(new Input.ByReply(reply), "move:north");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "I could go north, but {\"action\":\"fly\"}",
        "I could go north.",
        "{\"action\":\"wait\"} or {\"action\":\"move\",\"direction\":\"north\"}",
        "Go north. Go south.",
        "{\"action\":\"wait\"}\nGo north.",
        "Action: go south\nGo north.",
        "Do not do this: {\"action\":\"wait\"}",
        "I could send:\n```json\n{\"action\":\"wait\"}\n```\nbut I will not",
        "{\"action\":\"move\",\"direction\":\"nor",
        "{\"action\":\"move\"}",
        "{\"action\":\"wait\",\"action\":\"pickup\"}",
        "I will not {\"action\":\"wait\"}",
        "<think>go north",
        "{\"action\":\"wait\"}\nAction: go north"
      })
  void aReplyThatChoosesNoOneThingIsAMiss(String reply) {
    assertMisses(new Input.ByReply(reply));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"a\":",
        "[",
        "go north. ",
        "a",
        " ",
        "action: ",
        "{} ",
        "<think></think>",
        "\n",
        "\"",
        "{a:1}",
        "{\"a\":\"",
        "[\"a\",",
        "<answer>",
        "<parameter=a>",
        "\\boxed{",
        "action\n- ",
        "act(",
        "~~",
        "*",
        ". ",
        "I will ",
        "not ",
        "```",
        "{a:/*",
        "，"
      })
  void aHugeReplyIsAMissThatIsNotEchoed(String piece) {
    assertMisses(new Input.ByReply(piece.repeat(Input.MAX_REPLY / piece.length())));
  }

  @Test
  void aReplysProseIsItsReasoning() {
    assertThat(Inputs.play(game, new Input.ByReply("It bites. {\"action\":\"wait\"}")).reasoning())
        .isEqualTo("It bites.");
  }

  @Test
  void thinkingIsTheReasoningWhenNothingElseIsSaid() {
    Input reply = new Input.ByReply("[THINK]它咬人，小心。[/THINK]{\"action\":\"wait\"}");
    assertThat(Inputs.play(game, reply).reasoning()).isEqualTo("它咬人，小心。");
  }

  @Test
  void aLongReplyIsReadToItsEnd() {
    String prose = "I could wait, or fight. ".repeat(8000);
    assertMeans(new Input.ByReply(prose + "\nAction: go north"), "move:north");
  }

  @Test
  void aListInAReplyIsAPlanAndTheActionsInputIsNot() throws Unreadable {
    List<Action> actions = List.of(new Action.Move(Direction.NORTH), Action.WAIT);
    InputReader reader = new InputReader(game, Track.BARE);
    assertThat(reader.read(new Input.ByReply("Action: up, wait"))).isEqualTo(Choice.plan(actions));
    assertThat(reader.read(new Input.ByActions(actions)).planned()).isFalse();
  }

  @Test
  void aListHasALimit() {
    String full = "[" + "\"wait\",".repeat(Input.MAX_ACTIONS);
    assertThat(Inputs.play(game.copy(), new Input.ByReply(full + "]")).miss()).isNull();
    assertThat(assertMisses(new Input.ByReply(full + "\"wait\"]")).reason()).contains("at most");
  }

  /** Scraps of the cases, joined at random and sometimes repeated up to the limit. */
  @Test
  void noReplyBreaksTheReaderOrIsEchoed() throws IOException {
    List<ReplyCasesTest.Case> cases = ReplyCasesTest.cases();
    InputReader reader = new InputReader(game, Track.BARE);
    for (int seed = 0; seed < 3000; seed++) {
      Random random = new Random(seed);
      StringBuilder scraps = new StringBuilder("zq ");
      for (int count = 1 + random.nextInt(5); count > 0; count--) {
        String text = cases.get(random.nextInt(cases.size())).text();
        int from = random.nextBoolean() ? 0 : random.nextInt(text.length() + 1);
        int to =
            random.nextBoolean() ? text.length() : from + random.nextInt(text.length() - from + 1);
        scraps.insert(
            random.nextBoolean() ? 0 : random.nextInt(scraps.length()), text.substring(from, to));
      }
      int repeats = seed % 300 == 0 ? Input.MAX_REPLY / scraps.length() : 1;
      try {
        Choice choice = reader.read(new Input.ByReply(scraps.toString().repeat(repeats)));
        assertThat(choice.actions()).as("seed %d", seed).isNotEmpty();
      } catch (Unreadable miss) {
        assertThat(miss.reason()).as("seed %d", seed).hasSizeLessThan(160).doesNotContain("zq");
      } catch (RuntimeException | StackOverflowError fault) {
        throw new AssertionError("seed " + seed, fault);
      }
    }
  }
}
