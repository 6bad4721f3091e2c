/** Reads what a caller sent: the path, the query and the body. */
package dev.undercroft.gateway.requests;
