# shellcheck shell=sh disable=SC2154
# Starts Passo on Unix, from a clone or from a Linux package. The script that sources this sets three paths: java, jar,
# and options_directory, which holds jvm.options.

# In the C locale Java cannot open a file whose name has an accent.
requested_locale=${LC_ALL:-${LC_MESSAGES:-${LANG:-}}}
case $(locale charmap 2>/dev/null) in ANSI_X3.4-1968 | US-ASCII) export LC_ALL=C.UTF-8 ;; esac

# select_mode ARGUMENT...  Sets mode to window or commands. It selects JVM options and an AOT cache, so a wrong guess
# only costs time.
select_mode() {
  mode=window
  while [ $# -gt 0 ]; do
    case $1 in
      --lang | --locale) [ $# = 1 ] || shift ;;
      --lang=* | --locale=*) ;;
      *.* | */*) return ;;
      *) mode=commands && return ;;
    esac
    shift
  done
}

# exec_java ARGUMENT...  Replaces the shell with a JVM that has the options of the current mode.
exec_java() {
  if [ "$mode" = window ]; then
    set -- @"$options_directory/window.options" -XX:CompilerDirectivesFile="$options_directory/window-directives.json" "$@"
  fi
  exec "$java" @"$options_directory/jvm.options" -cp "$jar" "$@"
}

# set_jar_time JAR  An AOT cache is valid in any directory while the jar keeps its size and modification time. A
# package's jar gets this time, an even second, which a FAT file system can store too.
set_jar_time() {
  TZ=UTC0 touch -t 202601010000 "$1"
}

# create_cache FILE  Creates the current mode's AOT cache from a training run. FILE appears only when it is complete.
# Adapters are left out: they are machine code for this processor, and a package's cache runs on others.
create_cache() {
  (exec_java -XX:AOTMode=record -XX:AOTConfiguration="$1.configuration" passo.app.AotTraining "$mode") </dev/null &&
    (exec_java -XX:AOTMode=create -XX:AOTConfiguration="$1.configuration" -XX:AOTCache="$1.partial" \
      -XX:+UnlockDiagnosticVMOptions -XX:-AOTAdapterCaching) </dev/null &&
    mv "$1.partial" "$1"
  rm -f "$1.configuration" "$1.partial"
  [ -f "$1" ]
}

# start_passo CACHE ARGUMENT...  The JVM ignores a cache that was created for another JVM or for another jar.
start_passo() {
  cache=$1
  shift
  # An export ends before profiling for the optimizing compiler could pay, at any size.
  if [ "${1:-}" = export ]; then set -- -XX:TieredStopAtLevel=1 passo.app.Main "$@"; else set -- passo.app.Main "$@"; fi
  set -- -Dpasso.locale="$requested_locale" "$@"
  if [ -s "$cache" ]; then set -- -XX:AOTCache="$cache" "$@"; fi
  exec_java "$@"
}
