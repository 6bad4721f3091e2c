#!/bin/sh
# Runs the players' commands on the Java runtime beside this file. It needs nothing on the PATH.
here=${0%/*}
exec "$here/runtime/bin/java" -XX:+UseSerialGC -XX:-UsePerfData -Djava.awt.headless=true \
  -Dfile.encoding=UTF-8 -Dsun.stdout.encoding=UTF-8 -Dstdout.encoding=UTF-8 \
  -cp "$here/lib/*" dev.undercroft.cli.Main "$@"
