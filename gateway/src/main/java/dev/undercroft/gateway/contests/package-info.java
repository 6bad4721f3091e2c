/**
 * Contests' rosters: reading a spreadsheet's teams, and their keys. Sessions holds the contests.
 */
package dev.undercroft.gateway.contests;
