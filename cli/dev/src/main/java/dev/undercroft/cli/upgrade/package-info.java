/**
 * {@code undercroft test upgrade}: fills an arena with the last release, and checks that the
 * checkout's code opens it. It uses both versions only through their command and their routes.
 */
package dev.undercroft.cli.upgrade;
