# shellcheck shell=bash
# The Windows packages under Wine, in Brazilian Portuguese. installers/check sources this, and gives it `expect`.

. "$root/installers/windows/wine.sh"
consoles=0

start_windows() {
  mkdir "$work/locales"
  localedef -i pt_BR -f UTF-8 "$work/locales/pt_BR.UTF-8"
  export LOCPATH=$work/locales USER=João
  { export LC_ALL=pt_BR.UTF-8; } 2>/dev/null
  setxkbmap br
  # Root would write to a read-only folder, unless it gives up that right.
  if [[ -z $sudo ]]; then start_wine "$work/wine" setpriv --bounding-set -dac_override; else start_wine "$work/wine"; fi
  "$root/installers/checks/stand_in_fonts.py"
  openbox >/dev/null 2>&1 &
  profile=$WINEPREFIX/drive_c/users/João
  lessons=$profile/exercícios
  mkdir -p "$lessons"
  cp -R "$programs/." "$lessons"
  cd "$lessons"
}

# eventually TEXT COMMAND...  Repeats the command until it prints the text, for up to two minutes.
eventually() {
  local printed deadline=$((SECONDS + 120))
  while ((SECONDS < deadline)); do
    printed=$("${@:2}" 2>&1) || true
    if [[ $printed == *"$1"* ]]; then break; fi
    sleep 0.2
  done
  echo "$printed"
}

# The command must fail, and its complaint is what is expected.
fails() {
  ! "$@" 2>&1
}

awaits() {
  expect "$1" "$2" eventually "${@:2}"
}

# Runs a line as cmd would, with the PATH that the registry has now. Windows has no LC_ALL, so Passo must do without it.
in_cmd() {
  printf '@set LC_ALL=\r\n@set LANG=\r\n@%s\r\n' "$1" >"$work/line.cmd"
  timeout 600 wine cmd /c "Z:$work/line.cmd" | cat
}

registry() {
  wine reg query "$@" 2>&1 | iconv -f CP850 -t UTF-8 | tr -s ' '
}

install() {
  wine msiexec /i "Z:${1//\//\\}" /qn "${@:2}"
}

# A terminal gives cmd a real console. Each line is typed, and then its answer is awaited on the screen.
console() {
  tmux -u -S "$work/console$consoles" "$@"
}

type_line() {
  console send-keys -l "$1"
  console send-keys Enter
}

shows() {
  awaits "$1" "$2" console capture-pane -p
}

# in_console PROGRAM ARGUMENT...  Later calls of `console` go to this one.
in_console() {
  close_console
  consoles=$((consoles + 1))
  console -f /dev/null new-session -d -x 120 -y 50 wine "$@"
}

close_console() {
  console kill-server 2>/dev/null || true
}

open_console() {
  in_console cmd /k "set LC_ALL=& chcp $1"
  eventually 'exercícios>' console capture-pane -p >/dev/null
}

# converse WHAT COMMAND  The program compares the name that is typed with one in its source.
converse() {
  type_line "$2"
  shows "$1 prints accents" 'Quem é você?'
  type_line João
  shows "$1 reads them" $'João\nJoão\nAté amanhã'
}

write_windows_programs() {
  cat >name.grace <<'PROGRAM'
program string name;
  output 'Quem é você?';
  input name;
  if (name == 'João') then output name; output 'Até amanhã'; endif
end
PROGRAM
  echo 'writeln("this one");' >Łukasz.l
  echo 'writeln("wrong file");' >Lukasz.l
  echo 'void main(void) { while (1) ; }' >endless.cm
  echo 'int signal(int n) { if (n == 0) return 0; return 1 + signal(n - 1); } void main(void) { println(signal(999000)); }' >deep.cm
  mkdir -p 'turma A'
  cp a.l 'turma A/Conceição.l'
  cp a.l 'turma A/RUI.L'
  x86_64-w64-mingw32-gcc "$root/installers/checks/hold.c" -o hold.exe
  x86_64-w64-mingw32-gcc "$root/installers/checks/print_arguments.c" -o print_arguments.exe
  x86_64-w64-mingw32-gcc "$root/installers/checks/misbehave.c" -o 'turma A/meu compilador.exe'
}

# Prints both output streams of the command between brackets, without the JVM's echo of option variables.
bracket_output() {
  local output
  output=$("$@" 2>&1) || return
  echo "[$(tr -d '\r' <<<"$output" | grep -v '^Picked up ')]"
}

try_verbs() {
  local language
  for language in cm l sc fase2 grace; do
    expect "$1 runs a .$language with no warning" '[42]' bracket_output in_cmd "$2 run a.$language"
  done
  expect "$1 starts from its AOT cache, which includes the Win32 calls" 'passo.app.windows.Win32 source: shared objects file' \
    in_cmd "set _JAVA_OPTIONS=-Xlog:class+load& $2 --version"
  expect "$1 draws" '</svg>' in_cmd "$2 diagram flow a.cm --format svg"
}

check_command_line() {
  local page
  try_verbs 'the MSI' passo
  expect 'an incompatible AOT cache is ignored silently' '[42]' \
    bracket_output in_cmd 'set _JAVA_OPTIONS=-XX:-UseCompressedOops& passo run a.l'
  expect 'it knows its version' "passo $version" in_cmd 'passo --version'
  expect 'a pipe gets UTF-8' 'ação €' in_cmd 'passo run windows.grace'
  expect 'it grades with a wildcard, in the language of Windows' $'turma A\\Conceição.l: 1/1\nturma A\\RUI.L: 1/1\nProgramas' \
    in_cmd 'passo grade --tests "turma A\..\tests\" "turma A\*.l"'
  expect 'it opens a name outside the code page' 'this one' wine "$installed_in/passo-cli.exe" run Łukasz.l
  expect 'a regular expression keeps its star, its escapes and its ε' '"tests":{"ε":true,"a a":true,"b":false}' \
    wine "$installed_in/passo-cli.exe" regex '(a|\x22| |ε)*' --test ε --test 'a a' --test b --format json
  expect 'an argument may contain a quote or be empty' '"tests":{"\"a a\"":true,"":true,"\"":true,"b":false}' \
    wine "$installed_in/passo-cli.exe" regex '(a|\x22| )*' --test '"a a"' --test '' --test '"' --test b --format json
  expect 'it names a pattern that matches nothing' 'nenhum arquivo corresponde a `*.mvn`' fails in_cmd 'passo check *.mvn'
  for page in 850 437 65001; do
    open_console "$page"
    converse "a console in code page $page" 'passo run name.grace'
  done
  open_console 850
  type_line 'passo run windows.grace < a.l'
  shows 'it prints accents when only the input is a file' 'ação €'
  # Wine's cmd would itself end at Ctrl+C.
  in_console "$installed_in/bin/passo.exe" debug endless.cm
  shows 'the debugger starts' '(passo)'
  type_line continue
  sleep 1
  console send-keys C-c
  type_line 'print 6 * 7'
  shows 'Ctrl+C pauses the program, and the debugger goes on' '6 * 7 = 42'
  type_line quit
}

# hold FILE SHARING MILLISECONDS  Returns once the file is held.
hold() {
  release
  rm -f held.txt
  wine hold.exe "$@" >held.txt &
  holder=$!
  eventually held cat held.txt >/dev/null
}

release() {
  if [[ -v holder ]]; then kill "$holder" 2>/dev/null || true; fi
}

check_held_files() {
  echo old >out.html
  hold out.html 3 60000
  expect 'a file that cannot be renamed is written in place' '<html' in_cmd 'passo export a.l --format html -o out.html & type out.html'
  hold out.html 0 60000
  expect 'a file that stays held is blamed on its holder' 'outro programa' fails in_cmd 'passo export a.l --format html -o out.html'
  release
}

check_test_compiler() {
  local what results
  mkdir -p casos
  for what in 1copy 2copy 3hang 4flood 5crash 6child; do
    echo "$what" >"casos/$what.in"
    echo "$what" >"casos/$what.out"
  done
  results='"passed" "passed" "timeout" "output-limit" "crashed" "left-children"'
  expect 'a compiler that misbehaves fails that case alone' "$results" results_of_test_compiler
  expect 'nothing of it is left running' '' fails pgrep --runstates D,R,S -f 'meu compilador'
  expect 'it works in the current directory' '' test -e scratch.txt
  mkdir -p argumentos
  echo unused >argumentos/1.in
  echo '[][say "a b"][a\b c][*]' >argumentos/1.out
  expect 'a compiler receives quotes, empty arguments and wildcards unchanged' 'Casos aprovados: 1 de 1' \
    wine "$installed_in/passo-cli.exe" test-compiler --tests argumentos -- print_arguments '' 'say "a b"' 'a\b c' '*'
  printf '@type "%%~1" > "%%~2"\r\n' >copia.bat
  expect 'a batch file is a compiler too' 'Casos aprovados: 6 de 6' in_cmd 'passo test-compiler --tests casos -- copia {in} {out}'
}

# Wine ignores both of the ways in which Passo asks for no dialog at a crash, so its debugger is turned off.
results_of_test_compiler() {
  WINEDLLOVERRIDES="winedbg.exe,$WINEDLLOVERRIDES" fails in_cmd 'passo test-compiler --tests casos --timeout 5 --format json -- "turma A\meu compilador" {in}' |
    grep -o '"result":"[a-z-]*"' | cut -d : -f 2 | paste -s -d ' '
}

# No gcc runs under Wine, so the C is built from outside, with the options that NativeCompiler gives it on Windows.
check_executables() {
  local program
  for program in deep.cm name.grace; do
    in_cmd "passo build $program --target c -o program.c"
    x86_64-w64-mingw32-gcc program.c -o "${program%.*}.exe" -std=c99 -O1 -ffp-contract=off -lm \
      "$root/app/src/main/resources/passo/app/toolchain/windows-console.c" -static -Wall -Werror
  done
  expect 'an executable goes 999,000 calls deep with no DLL beside it' 999000 wine deep.exe
  open_console 850
  converse 'an executable' name.exe
  close_console
}

front_window() {
  xdotool getactivewindow getwindowname
}

# open_file FILE  As a double click does. The command is the one that the MSI has registered.
open_file() {
  wine "$installed_in/Passo.exe" "$1" >/dev/null 2>&1
}

check_window() {
  local settings=$profile/AppData/Roaming/Passo/settings.json first
  printf 'void main(void) {\r\n  println(12345 * 6789);\r\n}\r\n' >lição.cm
  open_file lição.cm &
  first=$!
  awaits 'the window opens' 'lição.cm – Passo' front_window
  awaits 'it keeps its settings in the profile' 'exercícios\\lição.cm' cat "$settings"

  # Key 97 is the slash of a Brazilian keyboard, beside the right Shift.
  xdotool key Return Up a ccedilla dead_tilde a o keydown ctrl key 97 keyup ctrl
  hold lição.cm 0 700
  xdotool key ctrl+s
  awaits 'it saves, through a passing lock, what was typed and commented out' $'/* ação */\r\nvoid main' cat lição.cm

  xdotool key F5
  awaits 'it debugs, and says so in Portuguese' 'Nada foi executado' words_on_screen
  xdotool key F11 sleep 0.5 key F11
  awaits 'it steps, and shows what was printed' 83810205 words_on_screen

  xdotool getactivewindow windowminimize --sync
  expect 'a second copy hands over its file and ends' '' open_file Łukasz.l
  awaits 'the window comes forward with that file' 'Łukasz.l – Passo' front_window
  awaits 'and shows it' 'this one' words_on_screen
  expect 'there is one window' 'windows: 1' count_windows
  awaits 'it closes' 'windows: 0' quit_window
  expect 'and its process ends' '' timeout 60 tail --pid "$first" -f /dev/null
}

# Read from the pixels, so that a missing font fails too. The last picture stays, to be looked at.
words_on_screen() {
  import -window root "$target/windows/window.png"
  convert "$target/windows/window.png" -resize 200% png:- | OMP_THREAD_LIMIT=1 tesseract stdin stdout --psm 11 2>/dev/null
}

count_windows() {
  echo "windows: $(xdotool search --onlyvisible --name 'Passo$' | wc -l)"
}

# A key that is pressed just as a window comes forward may be lost, so this is meant to be repeated.
quit_window() {
  xdotool key ctrl+q sleep 2
  count_windows
}

# What Windows still has of Passo, but for the user's own settings.
leftovers() {
  find "$WINEPREFIX/drive_c" -ipath '*passo*' -not -path "$profile/AppData/Roaming/Passo*" -not -path "$profile/Temp/*"
  { registry 'HKCU' /s && registry 'HKLM\Software' /s && registry 'HKLM\System' /s; } | grep -i 'passo\b' || true
}

check_removal() {
  expect "$1 is removed" '' wine msiexec /x "Z:${2//\//\\}" /qn "${@:3}"
  expect 'nothing is left' 'left: .' echo "left: $(leftovers)."
}

check_upgrade() {
  cp -R "$target/windows/Passo" "$work/next"
  mv "$work/next/app/LICENSE" "$work/next/app/LICENSE.next"
  "$root/installers/windows/make-msi" "$work/next" 99.0.0 "$work/next.msi"
  expect 'a later release upgrades it' '' install "$work/next.msi"
  expect 'its files have replaced the old' '' test -f "$installed_in/app/LICENSE.next" -a ! -f "$installed_in/app/LICENSE"
  expect 'Windows lists one Passo' 'versions: 99.0.0.' echo "versions: $(installed_versions)."
  expect 'the command still runs' 42 in_cmd 'passo run a.l'
  expect 'the earlier release does not replace the later' '' fails install "$msi"
}

installed_versions() {
  registry 'HKLM\Software\Microsoft\Windows\CurrentVersion\Uninstall' /s | awk '$1 == "DisplayVersion" { print $3 }' | tr -d '\r'
}

check_msi_for_one_user() {
  installed_in=$profile/AppData/Local/Programs/Passo
  expect 'the MSI is at most 80 MB' '' test "$(stat -c %s "$msi")" -le 80000000
  wine reg add 'HKCR\.mvn' /ve /d Another.Tool /f >/dev/null
  expect 'it installs silently' '' install "$msi"
  expect 'the Start menu has one entry' 'entries: Passo.lnk.' \
    echo "entries: $(find "$profile/AppData/Roaming/Microsoft/Windows/Start Menu" -name '*.lnk' -printf %f)."
  expect 'it opens a .cm' Passo.Program registry 'HKCU\Software\Classes\.cm' /ve
  expect 'by its launcher' '"C:\users\João\AppData\Local\Programs\Passo\Passo.exe" "%1"' \
    registry 'HKCU\Software\Classes\Passo.Program\shell\open\command'
  local extension
  for extension in l mvn; do
    expect "it is offered for .$extension" Passo.Program registry "HKCU\\Software\\Classes\\.$extension\\OpenWithProgids"
    expect "but does not take .$extension" '' fails grep Passo.Program <(registry "HKCU\\Software\\Classes\\.$extension" /ve)
  done
  expect 'the notices name the DLLs' ucrtbase.dll cat "$installed_in/app/notices/README.md"
  check_command_line
  check_held_files
  check_test_compiler
  check_executables
  check_window
  check_upgrade
  check_removal 'the MSI' "$work/next.msi"
  expect 'the settings stay' lição.cm cat "$profile/AppData/Roaming/Passo/settings.json"
  expect "the other tool keeps its extension" Another.Tool registry 'HKCR\.mvn' /ve
}

check_msi_for_all_users() {
  expect 'it installs for all users' '' install "$msi" ALLUSERS=1
  expect "the machine's PATH has it" 'C:\Program Files\Passo\bin' registry 'HKLM\System\CurrentControlSet\Control\Session Manager\Environment' /v PATH
  expect 'the command runs' 42 in_cmd 'passo run a.l'
  wine start /wait lição.cm >/dev/null 2>&1 &
  local opened=$!
  awaits 'a double click opens a file' 'lição.cm – Passo' front_window
  awaits 'the window closes' 'windows: 0' quit_window
  # The process outlives its window for a moment, and until it ends its files cannot be removed.
  expect 'and its process ends' '' timeout 60 tail --pid "$opened" -f /dev/null
  # Windows remembers whom it installed for, but Wine must be told again.
  check_removal 'the MSI for all users' "$msi" ALLUSERS=1
}

check_zip() {
  local folder="$WINEPREFIX/drive_c/pendrive da Conceição"
  unzip -q "${msi%.msi}-windows-x64.zip" -d "$folder"
  chmod -R a-w "$folder"
  expect 'the folder of the .zip is read-only' 'cannot write' fails wine "$folder/Passo/passo-cli.exe" --locale en build a.l --target c -o 'C:\pendrive da Conceição\a.c'
  export WINEPATH='C:\pendrive da Conceição\Passo'
  try_verbs 'the .zip' passo-cli
  # With AOTMode=on the JVM exits if it cannot use its cache.
  expect 'it opens the window from its AOT cache with no warning, with a home that is read-only too' '[ready' \
    bracket_output env PASSO_HOME='C:\pendrive da Conceição\home' _JAVA_OPTIONS='-Dpasso.exitWhenReady=true -XX:AOTMode=on' \
    timeout 120 wine "$folder/Passo/Passo.exe" a.cm
  unset WINEPATH
}

is_fallback_build() {
  [[ ${msi##*/} == NOT-FOR-RELEASE-* ]]
}

check_windows_packages() {
  local msi installed_in version
  msi=$(find "$target" -maxdepth 2 -name '*.msi')
  version=$(basename "${msi##*-}" .msi)
  if is_fallback_build; then
    echo "note: these checks run on the JDK of installers/windows/fallback.config, and not on that of a release: ${msi##*/}"
  fi
  start_windows
  write_windows_programs
  check_msi_for_one_user
  check_msi_for_all_users
  # While this runs, Wine keeps its desktop process. At this point restarting that would take 20 seconds for each command.
  wine notepad >/dev/null 2>&1 </dev/null &
  check_zip
  check_windows_clone
}

# Wine's cmd cannot run Maven's own mvn.cmd, so a shorter one starts it. It works offline, from this system's repository.
install_maven() {
  local log repository
  log=$(cd "$root" && mvn -B -X -N validate)
  repository=$(sed -n 's/.*Using local repository at //p' <<<"$log")
  cp -RL "$(sed -n 's/^Maven home: //p' <<<"$log")" "$WINEPREFIX/drive_c/maven"
  echo '@"%JAVA_HOME%\bin\java.exe" -XX:TieredStopAtLevel=1 -cp C:/maven/boot/* -Dmaven.home=C:/maven' \
    '-Dclassworlds.conf=C:/maven/bin/m2.conf "-Dmaven.multiModuleProjectDirectory=../um clone"' \
    "org.codehaus.plexus.classworlds.launcher.Launcher -o \"-Dmaven.repo.local=Z:$repository\" %*" \
    >"$WINEPREFIX/drive_c/maven/bin/mvn.cmd"
}

check_windows_clone() {
  local clone=$profile/'um clone' with_tools
  with_tools="set JAVA_HOME=Z:$(readlink "$target/windows/jdk")& set PATH=C:\\maven\\bin;%PATH%&"
  install_maven
  git clone -q -c advice.detachedHead=false "file://$root" "$clone"
  expect 'passo.cmd reports a missing JDK' 'needs JDK 25' fails in_cmd 'set JAVA_HOME=& "..\um clone\passo.cmd" --version'
  mkdir -p 'old (jdk)/bin'
  touch 'old (jdk)/bin/java.exe'
  printf 'JAVA_VERSION="9.0.4"\r\nJAVA_VERSION_DATE="2018-01-16"\r\n' >'old (jdk)/release'
  expect 'it rejects an older JDK' 'is version 9.0.4' fails in_cmd 'set "JAVA_HOME=%CD%\old (jdk)"& "..\um clone\passo.cmd" --version'
  if is_fallback_build; then apply_fallback_versions "$clone"; fi
  expect 'it builds a clone and runs it' 42 in_cmd "$with_tools \"..\\um clone\\passo.cmd\" run a.l"
  expect 'it then runs with no Maven and no message' '[42]' bracket_output in_cmd "${with_tools%%&*}& \"..\\um clone\\passo.cmd\" run a.l"
  # The JVM caches no class of a jar whose path has an accent. The JDK's default archive lacks this class.
  expect 'it starts from its AOT cache' 'foreign.abi.DowncallLinker source: shared objects file' \
    in_cmd "${with_tools%%&*}& set _JAVA_OPTIONS=-Xlog:class+load& \"..\\um clone\\passo.cmd\" --version"
  # The window's training run is slow under Wine, and the packages have exercised it.
  local commands_cache=("$clone"/app/target/commands-*.aot)
  touch "$clone/app/target/window-${commands_cache[0]##*/commands-}"
  expect 'it opens the window without a cache, after a failed training run' ready \
    in_cmd "$with_tools set _JAVA_OPTIONS=-Dpasso.exitWhenReady=true& \"..\\um clone\\passo.cmd\" a.l"
}

# apply_fallback_versions CLONE
apply_fallback_versions() {
  local config=$root/installers/windows/fallback.config
  cat "$config" >>"$1/.mvn/maven.config"
  sed -i "s/passo_minimum_java=[0-9]*/passo_minimum_java=$(sed -n 's/^-Dmaven.compiler.release=//p' "$config")/" "$1/passo.cmd"
}
