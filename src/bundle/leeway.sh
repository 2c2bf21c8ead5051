#!/bin/sh
# Starts Leeway with the Java that lies beside it.

launcher=$0
if [ -L "$launcher" ]; then
  launcher=$(command -p readlink -f "$launcher")
fi
case $launcher in
  */*) folder=${launcher%/*} ;;
  *) folder=. ;;
esac

# In the plain C locale, as under cron, Java cannot open a file whose name is in another alphabet, not even its own.
case $(command -p locale charmap 2>/dev/null) in
  ANSI_X3.4-1968 | '') export LC_ALL=C.UTF-8 ;;
esac

exec "$folder/../lib/runtime/bin/java" @OPTIONS@ "-Dleeway.launcher=${0##*/}" -m @MAIN@ "$@"
