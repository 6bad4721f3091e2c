/** Background work that repeats. */
package dev.undercroft.service.chores;
