/** Who is calling, may they, and where does it go. Serves the web app. */
package dev.undercroft.gateway;
