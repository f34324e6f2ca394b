# shellcheck shell=sh
# Starts the JVM with flags that suit the command. A checkout's ./aevum, an archive's bin/aevum and an
# app's bin/run all read this file. JAVA_HOME chooses the Java, and JAVA_OPTS adds flags, which win.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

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

# is_mostly_code ARGUMENT...: whether the sources among them load no table, and are large or load
# other sources. Compiling them then takes longer than most goals do.
is_mostly_code() {
  mostly_code=1
  for argument; do
    case $argument in -*) continue ;; *.pl | *.plt) ;; *) continue ;; esac
    [ -f "$argument" ] || continue
    grep -q 'facts(' "$argument" 2>/dev/null && return 1
    if grep -qE "^:- *(\[|(include|consult|ensure_loaded|use_module)\(([^l]|l[^i]))" "$argument" 2>/dev/null ||
      [ -n "$(find "$argument" -size +40 -size -4000 2>/dev/null)" ]; then
      mostly_code=0
    fi
  done
  return $mostly_code
}

# small_young COLLECTOR SIZE: a young generation that stays in the processor's caches, and needs no
# fresh pages. It leaves out whatever would contradict a flag of the user's.
small_young() {
  given=
  set -f
  for flag in ${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}; do given="$given$flag "; done
  # A file of flags may name a collector too.
  case " $given" in *-XX:+Use*GC\ * | *\ @* | *-XX:Flags=* | *-XX:VMOptionsFile=*) return ;; esac
  flags="$flags -XX:+Use${1}GC"
  case $given in
    *-Xmn* | *NewSize* | *NewRatio* | *MaxHeapSize* | *MaxRAM* | *-Xm[sx]?[mM]\ * | *-Xm[sx]??[mM]\ * | *-Xm[sx]1??[mM]\ *) ;;
    *) flags="$flags -Xmn$2" ;;
  esac
  pages=/sys/kernel/mm/transparent_hugepage/enabled
  if [ -r $pages ] && read -r pages <$pages; then
    case $pages in *'[madvise]'*) flags="$flags -XX:+UseTransparentHugePages" ;; esac
  fi
}

choose_flags() {
  flags=
  case ${1:-} in
    # The JVM's own choices suit a process that lasts.
    serve) ;;
    # Without these, a sample in code that was inlined is charged to the nearest safepoint.
    bench) flags='-XX:+UnlockDiagnosticVMOptions -XX:+DebugNonSafepoints' && small_young Serial 16m ;;
    # JLine drives the terminal through a native library, which newer JVMs warn of unless allowed.
    repl) flags=--enable-native-access=ALL-UNNAMED && small_young Serial 16m ;;
    batch | diff) small_young Parallel 64m ;;
    run) small_young Serial 16m ;;
    *)
      small_young Serial 16m
      # HotSpot's second compiler would not catch up before the end.
      if is_mostly_code "$@"; then flags="$flags -XX:TieredStopAtLevel=1"; fi
      ;;
  esac
}

# launch CLASS_PATH FOLDER MAIN_CLASS ARGUMENT...: the folder may have an archive that train made.
launch() {
  launch_path=$1
  launch_folder=$2
  launch_main=$3
  shift 3
  choose_flags "$@"
  set -f
  # shellcheck disable=SC2086 # Both hold several flags.
  set -- $flags ${JAVA_OPTS:-} "$launch_main" "$@"
  # A JVM ignores an archive that is not its own, and an older one the flag for a newer kind.
  case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" in
    *-Xshare* | *SharedArchive* | *ArchiveClasses* | *-XX:AOT*) ;;
    *)
      if [ -f "$launch_folder/classes.aot" ]; then
        set -- -XX:+IgnoreUnrecognizedVMOptions -XX:AOTCache="$launch_folder/classes.aot" -Xlog:disable "$@"
      elif [ -f "$launch_folder/classes.jsa" ]; then
        set -- -XX:SharedArchiveFile="$launch_folder/classes.jsa" '-Xlog:cds*=off:stderr' "$@"
      fi
      ;;
  esac
  # The JVM's warnings would go to standard output, among the answers.
  exec "$java" -Xlog:all=off:stdout -Xlog:all=warning:stderr -Daevum.launched -cp "$launch_path" "$@"
}

# train CLASS_PATH FOLDER MAIN_CLASS: runs a class, and archives what the JVM loaded for it, as an AOT
# cache where the JDK has those. The archive serves only this JDK, and the jars where they are now.
train() {
  rm -f "$2/classes.aot" "$2/classes.jsa"
  "$java" -XX:+UseSerialGC -XX:AOTCacheOutput="$2/classes.aot" -cp "$1" "$3" >/dev/null 2>&1 ||
    "$java" -XX:+UseSerialGC -XX:ArchiveClassesAtExit="$2/classes.jsa" -cp "$1" "$3" >/dev/null 2>&1 || true
  [ -f "$2/classes.aot" ] || [ -f "$2/classes.jsa" ]
}
