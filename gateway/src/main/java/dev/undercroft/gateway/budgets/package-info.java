/**
 * Budgets of CPU time, requests at once and stored bytes. The services report what each request
 * cost, and a caller that has spent a budget is refused before its next request is forwarded. No
 * check waits for the database.
 */
package dev.undercroft.gateway.budgets;
