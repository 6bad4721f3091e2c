/**
 * The MCP server at /mcp. Its tools are calls to sessions, under the key and quotas of any other.
 */
@NullMarked
package dev.undercroft.gateway.mcp;

import org.jspecify.annotations.NullMarked;
