/** Lists as JSON or CSV, and the badge. Users' text stays text in each. */
@NullMarked
package dev.undercroft.leaderboard.export;

import org.jspecify.annotations.NullMarked;
