# shellcheck shell=sh
# Starts the JVM, for an archive's bin/aevum and for a checkout's ./aevum, which both read this file.
# JAVA_HOME chooses the Java, and JAVA_OPTS adds JVM flags.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
main=dev.aevum.cli.Main

fail() {
  printf 'aevum: %s\n' "$1" >&2
  exit 2
}

# prepare FOLDER: checks that a JVM can run the jars below a folder.
prepare() {
  command -v "$java" >/dev/null || fail "cannot find $java; install JDK 17 or later, or set JAVA_HOME"
  case $1 in
    *:*) fail "Java cannot load classes from $1, whose path has a colon; move it" ;;
  esac
  # The JVM decodes arguments and file names by the locale, and loses all but ASCII in the plain one.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) export LC_ALL=C.UTF-8 ;;
  esac
}

# launch CLASS_PATH CLASS_ARCHIVE ARGUMENT...: the archive of loaded classes need not exist.
launch() {
  launch_path=$1
  launch_archive=$2
  shift 2
  case ${1:-} in
    # Without these, a sample in code that was inlined is charged to the nearest safepoint.
    bench) launch_flags='-XX:+UnlockDiagnosticVMOptions -XX:+DebugNonSafepoints' ;;
    # JLine drives the terminal through a native library, which newer JVMs warn of unless allowed.
    repl) launch_flags=--enable-native-access=ALL-UNNAMED ;;
    *) launch_flags= ;;
  esac
  set -f
  # shellcheck disable=SC2086 # JAVA_OPTS holds several flags.
  set -- $launch_flags ${JAVA_OPTS:-} "$main" "$@"
  if [ -f "$launch_archive" ]; then
    set -- -XX:SharedArchiveFile="$launch_archive" -Xshare:auto '-Xlog:cds*=off' "$@"
  fi
  exec "$java" -cp "$launch_path" "$@"
}
