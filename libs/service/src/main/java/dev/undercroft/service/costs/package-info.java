/**
 * Keeps one caller's costly requests from hurting another's: deadlines, cancellation, fair turns on
 * the worker threads, and the costs that the gateway charges to budgets.
 */
package dev.undercroft.service.costs;
