/**
 * Reviews of finished games: their queue, the thread that makes them and their routes; and the
 * causes that recur across games. The method itself is in {@code libs/review}.
 */
package dev.undercroft.spectator.review;
