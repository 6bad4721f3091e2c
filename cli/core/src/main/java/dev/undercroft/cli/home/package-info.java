/** UNDERCROFT_HOME: one arena's secrets, data and logs, and the record of what runs on them. */
package dev.undercroft.cli.home;
