# shellcheck shell=bash
# A Wine of the caller's own, which touches nothing of the user's. installers/build and installers/check source this.

wine_sources=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)

# start_wine FOLDER [WRAPPER...]  Makes a new Windows 10 in the folder. Its server, which opens every file, runs in the wrapper.
start_wine() {
  # The overrides keep Wine from asking for Mono and Gecko, and from adding to the menus of this desktop. Without
  # d3d9 JavaFX draws by itself, which is many times quicker than Direct3D with no graphics card. Without nsiproxy.sys
  # the network interfaces cannot be listed. SecureRandom lists them, through a function that Wine 8 lacks, and would crash.
  export WINEPREFIX=$1 WINEARCH=win64 WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe,d3d9,nsiproxy.sys=;mswsock=n,b'
  wine_started=yes
  mkdir -p "$WINEPREFIX"
  # Left to itself Wine stops after each program, and takes seconds to start again.
  "${@:2}" wineserver --persistent
  { wine wineboot --init && wine winecfg -v win10; } >/dev/null 2>&1
  # Wine 8 also lacks GetProcessGroupAffinity, so each JVM would warn on standard output when it counts the processors.
  wine reg add 'HKCU\Environment' /v JAVA_TOOL_OPTIONS /d "-XX:ActiveProcessorCount=$(nproc)" /f >/dev/null 2>&1
  x86_64-w64-mingw32-gcc -shared "$wine_sources/mswsock.c" -o "$WINEPREFIX/drive_c/windows/system32/mswsock.dll"
}

stop_wine() {
  if [[ -n ${wine_started:-} ]]; then wineserver --kill && wineserver --wait; fi
  return 0
}
