/** Short-lived identities for visitors who play without signing in. */
package dev.undercroft.gateway.guests;
