/** What an admin may do to the boards: exclude, vouch and rebuild. */
@NullMarked
package dev.undercroft.leaderboard.admin;

import org.jspecify.annotations.NullMarked;
