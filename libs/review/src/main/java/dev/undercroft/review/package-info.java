/** The review of a finished game. It has no I/O, clock or thread, so one game has one review. */
package dev.undercroft.review;
