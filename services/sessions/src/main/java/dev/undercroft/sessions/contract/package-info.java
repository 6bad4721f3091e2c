/** The routes of the wire contract, which existing bots rely on to the letter, and the fork. */
package dev.undercroft.sessions.contract;
