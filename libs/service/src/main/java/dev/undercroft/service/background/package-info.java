/** Work outside a request: a scheduler for tasks that repeat, and worker threads. */
package dev.undercroft.service.background;
