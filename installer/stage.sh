# Sourced by ./dmin and installer/build, which set $root and JAVA_HOME. Lays out the application.

# Maven and the JDK's tools must fit a login node too.
. "$root/installer/address-space.sh"
[ -z "$fit" ] || export JAVA_TOOL_OPTIONS="$fit ${JAVA_TOOL_OPTIONS:-}"

# stage FOLDER: builds the sources into a folder with dmin.jar, lib/, fx/, native/ and the flags.
stage() {
  local app=$1 built=$1/build jar native
  mkdir -p "$app/fx" "$app/native"
  (cd "$root" && mvn -B -q -Dquick -Papp -Ddmin.target="$built" package)
  mv "$built/dmin.jar" "$built/lib" "$app"
  # The jars without a platform in their name are empty.
  mv "$built"/fx/*[0-9]-[a-z]*.jar "$app/fx"
  cp "$root"/installer/{jvm.options,window.options,launch.sh,address-space.sh} "$app"

  # Native libraries are unpacked now, so that starting needs no room on any disk.
  (cd "$built" && "$JAVA_HOME/bin/jar" xf "$app"/fx/javafx-graphics-*.jar)
  find "$built" -maxdepth 1 \( -name '*.so' -o -name '*.dylib' -o -name '*.dll' \) -exec mv {} "$app/fx" \;
  jar=$(echo "$app"/lib/sqlite-jdbc-*.jar)
  native=org/sqlite/native/$("$JAVA_HOME/bin/java" -cp "$jar" org.sqlite.util.OSInfo)
  (cd "$built" && "$JAVA_HOME/bin/jar" xf "$jar" "$native")
  [ ! -d "$built/$native" ] || mv "$built/$native"/* "$app/native"
  rm -rf "$built"
}

# tune FOLDER JAVA: settles how the Vector API is loaded, and keeps the classes and method
# profiles of a few typical starts. dmin works without those, so a failure there fails no build.
tune() {
  local app=$1 java=$2 launcher=dmin work=$1/training vector=--add-modules=jdk.incubator.vector
  mkdir -p "$work"
  if [ "$(start '' --version)" != "$(start $vector --version)" ]; then
    echo $vector >>"$app/jvm.options"
  fi
  archive_classes || true
  cache_profiles || true
  rm -rf "$work"
}

archive_classes() {
  local window
  train_window &
  window=$!
  (start -XX:DumpLoadedClassList=1.classes estimate qr:47 random:80,40,1 --time 1s --save --format json) >/dev/null || true
  (start -XX:DumpLoadedClassList=2.classes estimate bch:63,30 -m ga-b -p population=50) >/dev/null || true
  wait $window || true
  # Each list numbers its classes from 0, and a class from a jar needs no number.
  sed 's/ id: [0-9]*$//' "$work"/*.classes | awk '!seen[$0]++' >"$work/all"
  (start '-Xshare:dump -XX:SharedClassListFile=all') >/dev/null
}

# The cache cannot hold an incubator module, so this run keeps to the plain kernels.
cache_profiles() {
  (start '-Ddmin.kernel=plain -XX:AOTCacheOutput=dmin.aot' estimate qr:47 bch:255,99 qr:313 qdc:131 random:100,50,1 \
    random:110,36,1 toric:8 "$root/sample-codes/tanner-155-64.qc" --time 700ms --save --format json) >/dev/null &&
    mv "$work/dmin.aot" "$app"
}

# Opens the window without a display, until it has loaded no class for a second.
train_window() {
  local pid size=0 last=-1 round=0
  start '-XX:DumpLoadedClassList=0.classes -Dglass.platform=Headless -Dprism.order=sw' &
  pid=$!
  while [ "$size" != "$last" ] && [ $((round += 1)) -lt 30 ]; do
    sleep 1
    last=$size
    size=$(wc -c <"$work/0.classes") || size=0
  done
  kill $pid 2>/dev/null || true
  wait $pid || true
}

# start FLAGS ARG...: becomes dmin, in the training folder, so call it in a subshell.
start() {
  cd "$work"
  export DMIN_HOME=$work/home DMIN_JAVA_OPTS=$1
  shift
  . "$app/launch.sh"
}
