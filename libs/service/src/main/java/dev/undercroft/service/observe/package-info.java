/** What an operator sees of a request: its id in the logs, and its trace across HTTP and Kafka. */
@NullMarked
package dev.undercroft.service.observe;

import org.jspecify.annotations.NullMarked;
