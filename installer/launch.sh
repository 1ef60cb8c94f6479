# Sourced by ./dmin and by the installed command, which set $java, $app and $launcher. Runs dmin.

# JavaFX takes time to load, and the commands do without it. An installed runtime has it built in.
# The commands start from a cache with method profiles, the window from an archive of its classes.
window=()
cache=-XX:SharedArchiveFile=$app/dmin.jsa
case "${1:-}" in
estimate | info | methods | verify | convert | study | history | cluster | design | crc | -V | --version | -h | --help)
  [ ! -f "$app/dmin.aot" ] || cache=-XX:AOTCache=$app/dmin.aot
  ;;
*) [ ! -d "$app/fx" ] || window=(-p "$app/fx" --add-modules javafx.controls,javafx.swing "@$app/window.options") ;;
esac
# The JVM refuses a second cache, and -Xshare beside the first.
case "${DMIN_JAVA_OPTS:-}" in
*-XX:AOT*) cache= ;;
*-Xshare* | *-XX:SharedArchiveFile*) cache=-XX:SharedArchiveFile=$app/dmin.jsa ;;
esac

# In the C locale, which batch jobs often get, Java cannot open a file whose name is not ASCII.
case "${LC_ALL:-${LC_CTYPE:-${LANG:-C}}}" in
C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

. "$app/address-space.sh"

set -f
# shellcheck disable=SC2086 # $fit and DMIN_JAVA_OPTS are lists of flags
exec "$java" "@$app/jvm.options" ${window[@]+"${window[@]}"} ${cache:+"$cache"} \
  -Dorg.sqlite.lib.path="$app/native" -Ddmin.launcher="$launcher" ${HOME:+"-Duser.home=$HOME"} \
  $fit ${DMIN_JAVA_OPTS:-} -cp "$app/dmin.jar" org.dmin.cli.Start "$@"
