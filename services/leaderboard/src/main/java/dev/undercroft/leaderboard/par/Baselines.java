package dev.undercroft.leaderboard.par;

import static dev.undercroft.service.background.Workers.await;

import dev.undercroft.bots.ReferenceBot;
import dev.undercroft.bots.play.LocalGames.Finished;
import dev.undercroft.bots.play.ReferencePlayer;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Track;
import dev.undercroft.service.storage.Sql;
import dev.undercroft.views.input.Call;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Plays and stores the reference bots' games on a ruleset's first ranked dungeons. Call it on a
 * worker. It uses SQL, because two copies may play the same game and only one may count.
 */
@Singleton
class Baselines {
  static final int GAMES = 200;

  /** The track of a bot that never reads the choices. */
  private static final String ANY_TRACK = "any";

  /** In random order, so that copies seldom take the same game and a failing one blocks none. */
  private static final String MISSING_GAME_OF_FIRST =
      """
      with missing as (
        select ruleset, game_id, wanted
        from baseline_games par, unnest($1::text[]) wanted
        where bot = 'explorer' and not exists (
          select from baseline_games
          where (ruleset, bot, track, game_id) = (par.ruleset, 'first', wanted, par.game_id))
        order by random() limit 1)
      select game_id, seed, ruleset, pack, wanted
      from missing join results using (game_id) left join packs on hash = pack_hash
      """;

  private static final String STORE =
      """
      insert into baseline_games (ruleset, bot, track, game_id, score, victory, calls, first_choices)
      values ($1, $2, $3, $4, $5, $6, $7, $8) on conflict do nothing
      """;

  private record Missing(RankedDungeon dungeon, Track track) {}

  private final Sql sql;

  Baselines(Sql sql) {
    this.sql = sql;
  }

  /** Makes this one of the baselines' dungeons. {@code first} plays it later, a game at a time. */
  void add(RankedDungeon dungeon, Finished explorersGame) {
    for (ReferenceBot bot : List.of(ReferenceBot.RANDOM, ReferenceBot.GREEDY)) {
      store(dungeon, bot.word(), ANY_TRACK, dungeon.playedBy(bot));
    }
    store(dungeon, ReferenceBot.EXPLORER.word(), ANY_TRACK, explorersGame);
  }

  /** Returns false if {@code first} has played all of those dungeons on every track. */
  boolean playMissingGameOfFirst() {
    Optional<Missing> missing =
        await(
            sql.first(
                row -> new Missing(RankedDungeon.read(row), Track.named(row.getString("wanted"))),
                MISSING_GAME_OF_FIRST,
                (Object) Arrays.stream(Track.values()).map(Track::word).toArray(String[]::new)));
    missing.ifPresent(
        game ->
            store(
                game.dungeon(),
                ReferencePlayer.FIRST.word(),
                game.track().word(),
                game.dungeon().playedByFirst(game.track())));
    return missing.isPresent();
  }

  private void store(RankedDungeon dungeon, String bot, String track, Finished finished) {
    await(
        sql.run(
            STORE,
            dungeon.source().ruleset().id(),
            bot,
            track,
            dungeon.gameId(),
            finished.game().score(),
            finished.outcome().ending() == Ending.VICTORY,
            finished.calls().size(),
            (int) finished.calls().stream().filter(Call::first).count()));
  }
}
