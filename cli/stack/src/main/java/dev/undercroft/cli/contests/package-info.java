/**
 * {@code undercroft contests}: the operator makes and runs contests, through the organisers'
 * routes.
 */
package dev.undercroft.cli.contests;
