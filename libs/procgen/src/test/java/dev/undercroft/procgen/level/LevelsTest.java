package dev.undercroft.procgen.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.DungeonCodec;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Options;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.Placement;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Seeds;
import dev.undercroft.procgen.text.Texts;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LevelsTest {
  private static final Ruleset DEPTHS = Rulesets.builtIn().named("depths");
  private static final String ONE_PUSH = "#####~#@$.#~#####";

  @Test
  void aTextLevelHasAHeaderALegendAndAGrid() {
    Level level =
        read("""
    // A comment
    Title: The Pantry
    dark: yes
    turns: 90
    ! = Health_Potion gold-coin
      #######
      #@!.r>#

      #0_G.##
      ######
    G = goblin asleep key
    """)
            .get(1);
    assertThat(level.title()).isEqualTo("The Pantry");
    assertThat(level.options()).isEqualTo(new Options(false, false, false, true, 90));
    assertThat(level.floor().dark()).isTrue();
    assertThat(level.floor().terrain(5, 1)).isEqualTo("portal");
    assertThat(level.floor().items())
        .containsExactly(
            new Placement("health-potion", 2, 1),
            new Placement("gold-coin", 2, 1),
            new Placement("key", 3, 2));
    assertThat(level.floor().monsters())
        .containsExactly(new Placement("rat", 4, 1), new Placement("goblin", 3, 2, null, true));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
    `#####~#@$.#~#####`                   ! R       ! true
    `5#|#@$.#|5#`                         ! r       ! true
    `7#~#@-_$.#~2(3#)#`                   ! 2r 1R   ! true
    `######~#@$ .#~######`                ! r       ! false
    `#####~#@* #~#####`                   ! .       ! false
    `######~#    #~#@*  #~#    #~######`  ! RurrdL  ! true
    `######~#    #~#@*  #~#    #~######`  ! RecL    ! false
    `######~#+$  #~#    #~######`         ! drruL   ! true
    `######~#@$$.#~######`                ! [attack east]rr ! false
    `#######~# pb .#~#######`             ! rr      ! true
    `######~#Pb B#~#    #~######`         ! drruL   ! true
    `#####~#@0_#~#####`                   ! r       ! true
    `####~#@.#~#.>#~####`                 ! c>      ! true
    `moves: four~####~#@.#~#.>#~####`     ! c>      ! false
    `#######~#@0_|>#~#######`             ! r[attack east]3r> ! true
    """)
  void movesWinOrDoNot(String level, String moves, boolean wins) {
    Game game = Game.start(DEPTHS, read(level).get(1).dungeon("1"));
    Moves.parse(moves).forEach(game::play);
    assertThat(game.outcome())
        .isEqualTo(wins ? new Outcome.Ended(Ending.VICTORY, 1, game.turn()) : Outcome.IN_PROGRESS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
    `; 1~~L~~; 2~'Second'~~L`                              ! 1,Second
    `Notes about #1, over~two lines.~~Level A~L~~7~L`      ! Level A,7
    `L~Title: One~Author: Zoë~More notes~~L~Title: Two`    ! One,Two
    `Title: One~L~~Title: Two~L`                           ! One,Two
    `Title: The set~~1~L~Title: One~~2~L~Title: Two`       ! One,Two
    `L~; first~~L~; second`                                ! first,second
    `My puzzles, which I made~over a wet winter.~~L~~Two~L` ! Level 1,Two
    `; My puzzles~; The First One~~L`                      ! The First One
    `Here it comes.~~L`                          ! Here it comes.
    `#1~L~#2~L`                                            ! #1,#2
    `########~# By me #~########~~L~Solution: 3r2U~~L`     ! Level 1,Level 2
    `L~Comment:~###~#$#~Comment-End:~Title: Only`          ! Only
    """)
  void aCollectionsTitlesAreFound(String file, String titles) {
    Levels levels = read(file.replaceAll("(?<![^~])L(?![^~])", Matcher.quoteReplacement(ONE_PUSH)));
    assertThat(
            IntStream.rangeClosed(1, levels.count()).mapToObj(index -> levels.get(index).title()))
        .containsExactly(titles.split(",", -1));
  }

  @Test
  void lettersInTheNotesOfAUsualCollectionAreNoLevel() {
    assertThat(read("Draw it so:~~#####~# pb.#~#####~~" + ONE_PUSH).count()).isEqualTo(1);
  }

  @Test
  void rowsAreRaggedAndDecorationIsNoOpenEdge() {
    Level level = read("  ####   $~###  #  #~#@$ .#~######").get(1);
    assertThat(
            List.of(
                level.floor().width(), level.floor().height(), level.boulders(), level.buttons()))
        .containsExactly(10, 4, 1, 1);
    assertThat(level.floor().terrain(0, 0)).isEqualTo("wall");
    assertThat(level.floor().terrain(3, 1)).isEqualTo("floor");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
    `; a~#####~# $.#~#####`         ! line 2: the level has no player
    `format: txt~####~#@>#~####`    ! line 1: format is text or xsb, not 'txt'
    `#####~#@$.#~#@  #~#####`       ! line 3, column 2: the level has two players; the first is on line 2
    `######~#@$.X#~######`          ! line 2, column 5: unknown symbol 'X'
    `##X##~#@$.#~#####`             ! line 1, column 3: unknown symbol 'X'
    `#####~#@$.#~#  ?~#####`        ! line 3, column 4: unknown symbol '?'
    `#####~#@$.~#####`              ! line 2, column 4: the level has an open edge
    `#####~ @$.#~#####`             ! line 2, column 1: the level has an open edge
    `#####~@$ .~#####`              ! line 2, column 1: the level has an open edge
    `## ##~#@$.#~#####`             ! line 1, column 3: the level has an open edge
    `#####~#@$.*~#####`             ! line 2, column 5: the level has an open edge
    `######~#@$..#~######`          ! line 1: the level has fewer boulders (1) than buttons (2)
    `####~#@$#~####`                ! line 1: the level has no button
    `5#|#@$.#|999999999(9#)`        ! line 1: the run lengths spell more than
    `5#|#@$.#|201#`                 ! line 1: a level is at most 200 tiles
    `title: a~####~#.>#~####`       ! line 2: the level has no player
    `#####~#@@>#~#####`             ! line 2, column 3: the level has two players
    `#####~#@?>#~#####`             ! line 2, column 3: unknown symbol '?'
    `#####~#@.>.~#####`             ! line 2, column 5: the level has an open edge
    `######~#@0__#~######`          ! line 1: the level has fewer boulders (1) than buttons (2)
    `#####~#@#>#~#####`             ! line 2, column 4: the exit is walled off
    `####~#@0#~####`                ! line 1: the level cannot be won
    `x = unicorn~####~#@>#~####`    ! line 1: depths@1 has no terrain, monster or item 'unicorn'
    `x = rat bat~####~#@>#~####`    ! line 1: a tile holds only one
    `dark: very~####~#@>#~####`     ! line 1: dark is yes or no
    `version: 2~####~#@>#~####`     ! line 1: version is 1
    `size: 3~####~#@>#~####`        ! line 1: unknown header 'size'
    `Just words.`                   ! there is no level here
    `flying`                        ! has no teaching level 'flying'; it has find-the-key
    """)
  void aFaultIsRefusedWithItsLineAndCause(String level, String message) {
    assertThatThrownBy(() -> read(level).get(1))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void oneFaultyLevelSpoilsNoOther() {
    Levels levels = read("####~#@@#~####~~" + ONE_PUSH);
    assertThat(levels.get(2).boulders()).isEqualTo(1);
    assertThatThrownBy(() -> levels.get(3)).hasMessageContaining("the file has 2");
    assertThat(read("####~#@@>#~---~title: b~####~#@>#~####").get(2).title()).isEqualTo("b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"; Café~" + ONE_PUSH, "title: Café~####~#@>#~####"})
  void anOrdinaryFileReadsLikeACleanOne(String level) {
    byte[] clean = DungeonCodec.encode(read(level).get(1).dungeon("1"));
    String untidy = "\r\n" + level.replace("~", " \r\n") + "\r\n\r\n";
    for (byte[] file :
        List.of(
            ("\uFEFF" + untidy).getBytes(StandardCharsets.UTF_8),
            untidy.getBytes(StandardCharsets.ISO_8859_1),
            untidy.getBytes(StandardCharsets.UTF_16))) {
      assertThat(DungeonCodec.encode(read(Texts.decode(file)).get(1).dungeon("1")))
          .isEqualTo(clean);
    }
  }

  @Test
  void aMangledLevelIsPlayableOrRefused() {
    Dice dice = Seeds.stream("mangled", "test");
    String noise = "#@+$*. -_|()0239>O~=:;'\"8r[]\t😀";
    int playable = 0;
    for (int round = 0; round < 4000; round++) {
      var text =
          new StringBuilder(
              dice.pick(
                  List.of(
                      "; a~ ######~##@ $.#~#  *  #~7#",
                      "x = rat key~#######~#@x:8>#~#.0_*.#~#######")));
      for (int edit = dice.between(1, 3); edit > 0; edit--) {
        int at = dice.below(text.length());
        text.replace(
            at, at + dice.below(2), String.valueOf(noise.charAt(dice.below(noise.length()))));
      }
      try {
        Game game = Game.start(DEPTHS, read(text.toString()).get(1).dungeon("1"));
        for (int turn = 0; turn < 20 && !game.over(); turn++) {
          game.play(new Action.Move(dice.pick(Direction.ALL)));
        }
        playable++;
      } catch (BadInput refusal) {
        assertThat(refusal).as(text.toString()).hasMessageMatching("line \\d+.*");
      }
    }
    assertThat(playable).isBetween(200, 3800);
  }

  @Test
  void movesAreCheckedToo() {
    assertThat(Moves.parse("1\n2r")).hasSize(12);
    assertThat(Moves.parse("2[shoot east 3]"))
        .containsExactly(
            new Action.RangedAttack(Direction.EAST, 3), new Action.RangedAttack(Direction.EAST, 3));
    for (String moves :
        List.of("rx", "2(r", "r)", "r3", "0r", "[fly]", "[use", "9999999r", "(".repeat(9999))) {
      assertThatThrownBy(() -> Moves.parse(moves)).as(moves).isInstanceOf(BadInput.class);
    }
  }

  /** A tilde ends a line. */
  private static Levels read(String text) {
    return Levels.read(DEPTHS, text.replace('~', '\n'));
  }
}
