/** Reads, limits, authorises and forwards every request, as the route table says. */
package dev.undercroft.gateway.dispatch;
