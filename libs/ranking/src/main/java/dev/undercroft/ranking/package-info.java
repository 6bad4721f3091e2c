/**
 * What scores say about agents: intervals, differences and ranks, and the public seed suites. Pure
 * functions, shared by the leaderboard and the command.
 */
package dev.undercroft.ranking;
