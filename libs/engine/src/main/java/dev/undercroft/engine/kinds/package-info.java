/** What content is made of: the kinds of terrain, monster and item, and the plan of each floor. */
package dev.undercroft.engine.kinds;
