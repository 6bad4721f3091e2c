/** What every route of this service reads from a request and puts on an answer. */
package dev.undercroft.sessions.requests;
