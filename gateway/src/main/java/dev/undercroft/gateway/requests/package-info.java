/** Reads what a caller sent: the address, the body, and the fields in it. */
package dev.undercroft.gateway.requests;
