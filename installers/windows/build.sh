# shellcheck shell=bash
# The Windows packages, which are made on Linux. installers/build sources this and calls build_windows.
#
# Passo and its libraries are linked into the Java runtime as one module. An AOT cache of a jar is valid only while it
# keeps its modification time, which an MSI or a .zip shifts by the time zone. A cache of the runtime's own modules
# has no such condition, so it is created here, once, and stays valid in any directory.

. windows/wine.sh
. windows/jdk.sh

windows_main=passo/passo.app.Main

check_windows_request() {
  need 'the Windows packages' wine:wine wineserver:wine64 wixl:wixl msibuild:msitools zip:zip unzip:unzip \
    x86_64-w64-mingw32-gcc:gcc-mingw-w64-x86-64-win32
  select_windows_jdk
}

# Compiles a copy of the sources with fallback.config, so that app/target keeps the build for the required JDK.
build_fallback_jar() {
  mkdir "$work/sources"
  (cd .. && tar -c pom.xml .mvn docs ./*/pom.xml ./*/src/main) | tar -x -C "$work/sources"
  cat windows/fallback.config >>"$work/sources/.mvn/maven.config"
  maven -f "$PWD/$work/sources/pom.xml" -Dmaven.test.skip package -pl app -am
}

# unpack_jar PROJECT_DIRECTORY  Unpacks that project's passo.jar, with JavaFX for Windows instead of this system's.
unpack_jar() {
  local module
  unzip -q "$1/app/target/passo.jar" -x 'javafx/*' 'com/sun/*' '*.so' -d "$work/module"
  for module in base graphics controls; do
    maven -f "$1/pom.xml" -N dependency:copy -DoutputDirectory="$PWD/$work/javafx" \
      -Dartifact="org.openjfx:javafx-$module:\${javafx.version}:jar:win"
    unzip -q -o "$work/javafx/javafx-$module"-*.jar -x module-info.class 'META-INF/*' -d "$work/module"
  done
}

# A module must declare the services that a jar only lists in META-INF/services.
service_declarations() {
  local list
  for list in "$work"/services/*; do
    echo "uses ${list##*/}; provides ${list##*/} with $(sed 's/[#\r].*//' "$list" | xargs | tr ' ' ,);"
  done
}

convert_to_module() {
  mv "$work/module/META-INF/services" "$work"
  # Beside java.exe the native libraries need not be unpacked at every start.
  mkdir "$work/native"
  mv "$work"/module/*.dll "$work/native"
  cat >"$work/module-info.java" <<DECLARATION
open module passo { requires ${jdk_modules//,/; requires };
$(service_declarations)
}
DECLARATION
  "${jdk}javac" -nowarn --release "$windows_java_version" --module-version "$version" -d "$work/module" "$work/module-info.java"
}

link_windows_runtime() {
  wine "$windows_jdk/bin/jlink.exe" --module-path "$work/module" --add-modules passo "${jlink_options[@]}" --output "$work/runtime"
  # The JDK and JavaFX each bring Microsoft's C run-time. The JDK's copy stays.
  local library
  for library in "$work"/native/*; do
    [[ -f $work/runtime/bin/${library##*/} ]] || cp "$library" "$work/runtime/bin"
  done
}

# list_windows_options MODE DIRECTORY  Prints the JVM options of the mode, commands or window, one a line. DIRECTORY
# contains window-directives.json.
list_windows_options() {
  grep -h '^-' jvm.options windows/jvm.options
  if [[ $1 == window ]]; then
    grep '^-' window.options
    echo "-XX:CompilerDirectivesFile=$2/window-directives.json"
  fi
}

# create_windows_cache MODE  Adapters are excluded, because they are machine code for this processor. JDK 24 caches none
# and does not have the option.
create_windows_cache() {
  local command configuration=-XX:AOTConfiguration=$work/$1.configuration
  mapfile -t command < <(echo "$work/runtime/bin/java.exe" && list_windows_options "$1" .)
  if ! {
    wine "${command[@]}" -XX:AOTMode=record "$configuration" -m passo/passo.app.AotTraining "$1" &&
      wine "${command[@]}" -XX:AOTMode=create "$configuration" -XX:AOTCache="$work/input/$1.aot" \
        -XX:+IgnoreUnrecognizedVMOptions -XX:+UnlockDiagnosticVMOptions -XX:-AOTAdapterCaching -m "$windows_main"
  } </dev/null >"$work/$1-training.log" 2>&1; then
    fail "the Windows training run for the $1 failed: $(cat "$work/$1-training.log")"
  fi
}

create_windows_caches() {
  local commands_job
  mkdir "$work/input"
  create_windows_cache commands &
  commands_job=$!
  create_windows_cache window
  wait "$commands_job"
  chmod u+w "$work"/input/*.aot
}

# list_launcher_options MODE  The launcher expands $APPDIR.
# shellcheck disable=SC2016
list_launcher_options() {
  list_windows_options "$1" '$APPDIR'
  echo '-XX:AOTCache=$APPDIR/'"$1.aot"
}

make_windows_image() {
  local arguments=() option
  cp -R ../LICENSE "$input/notices" window-directives.json "$work/input"
  while read -r option; do arguments+=(--java-options "$option"); done < <(list_launcher_options window)
  printf 'win-console=true\njava-options=%s\n' "$(list_launcher_options commands | xargs)" >"$work/console.properties"
  # Windows shows the description as the program's name, in "Open with" and in the Task Manager.
  wine "$windows_jdk/bin/jpackage.exe" --type app-image --name Passo --description Passo "${about[@]}" --icon icons/passo.ico \
    --input "$work/input" --runtime-image "$work/runtime" --module "$windows_main" "${arguments[@]}" \
    --add-launcher passo-cli="$work/console.properties" --dest "$work"
  # Otherwise a launcher starts a second copy of itself, with a command line that has lost quotes and empty arguments.
  sed -i 's|^\[Application\]\r$|&\nwin.norestart=true\r|' "$work"/Passo/app/*.cfg

  # The command must be called passo, which beside Passo.exe it cannot be. A launcher takes its options from app/NAME.cfg.
  mkdir -p "$work/Passo/bin/app"
  cp "$work/Passo/passo-cli.exe" "$work/Passo/bin/passo.exe"
  # shellcheck disable=SC2016
  sed 's|^\[Application\]\r$|&\napp.runtime=$ROOTDIR\\..\\runtime\r|; s|$APPDIR|$ROOTDIR\\..\\app|' \
    "$work/Passo/app/passo-cli.cfg" >"$work/Passo/bin/app/passo.cfg"
  chmod -R u+w,a+rX "$work/Passo"
}

build_windows() (
  # Wine prints the first whenever a program lists the drives, and each JVM prints the second.
  exec 2> >(grep -v -e 'Read access denied for device' -e '^Picked up JAVA_TOOL_OPTIONS' >&2)
  work=target/windows
  trap 'stop_wine; rm -rf "$work/wine"' EXIT
  start_wine "$PWD/$work/wine"
  # For installers/check, which builds a clone with the same JDK.
  ln -s "$windows_jdk" "$work/jdk"
  if ((windows_java_version < required_java_version)); then
    echo "installers/build: no JDK $required_java_version for Windows is served here, so the Windows packages are built for" \
      "JDK $windows_java_version with installers/windows/fallback.config. They are for checks only, and not for release."
    package_prefix=$work/NOT-FOR-RELEASE-jdk$windows_java_version-Passo-$version
    build_fallback_jar
    unpack_jar "$PWD/$work/sources"
  else
    package_prefix=target/Passo-$version
    unpack_jar "${PWD%/*}"
  fi
  convert_to_module
  link_windows_runtime
  create_windows_caches
  make_windows_image
  windows/make-msi "$work/Passo" "$version" "$package_prefix.msi" &
  (cd "$work" && zip -q -r "$OLDPWD/$package_prefix-windows-x64.zip" Passo)
  wait $!
)
