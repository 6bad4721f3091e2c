/** How far the leaderboard's intervals can be trusted, and how fast a large board answers. */
@NullMarked
package dev.undercroft.cli.bench.ranking;

import org.jspecify.annotations.NullMarked;
