/** The one way in: every request is read, limited, checked and routed here. */
package dev.undercroft.gateway.front;
