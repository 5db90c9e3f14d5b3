# shellcheck shell=bash
# installers/build and installers/check source this.

# start_display FOLDER  Starts a display that nobody sees, and sets DISPLAY. The caller ends it by killing display_server.
start_display() {
  mkfifo "$1/display"
  Xvfb -displayfd 3 -noreset -screen 0 1366x768x24 -nolisten tcp 3>"$1/display" 2>/dev/null &
  display_server=$!
  DISPLAY=:$(head -n 1 "$1/display")
  export DISPLAY
}
