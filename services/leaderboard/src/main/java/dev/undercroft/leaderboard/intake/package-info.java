/** Takes finished games from Kafka, plays them again, and stores those that match. */
@NullMarked
package dev.undercroft.leaderboard.intake;

import org.jspecify.annotations.NullMarked;
