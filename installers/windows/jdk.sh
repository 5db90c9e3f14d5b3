# shellcheck shell=bash
# Selects the JDK for Windows. installers/windows/build.sh sources this, in the directory installers.

required_java_version=$(sed -n 's|.*<maven.compiler.release>\(.*\)</.*|\1|p' ../pom.xml)
fallback_java_version=$(sed -n 's/^-Dmaven.compiler.release=//p' windows/fallback.config)

# fetch_windows_jdk VERSION  Sets windows_jdk to conda-forge's build, from the cache if it is there. Fails if none is served.
fetch_windows_jdk() {
  local prefix=${XDG_CACHE_HOME:-$HOME/.cache}/passo-build/windows-jdk-$1
  windows_jdk=$prefix/Library/lib/jvm
  if [[ ! -f $windows_jdk/release ]]; then
    rm -rf "$prefix"
    micromamba create --yes --quiet --prefix "$prefix" --platform win-64 --override-channels --channel conda-forge \
      "openjdk=$1" >/dev/null 2>&1
  fi
}

# Sets windows_jdk, unless --windows-jdk has, and windows_java_version, which is the JDK's feature version.
select_windows_jdk() {
  if [[ -n $windows_jdk ]]; then
    [[ -f $windows_jdk/bin/jpackage.exe ]] || fail "$windows_jdk is not a JDK for Windows: it has no bin/jpackage.exe"
    windows_java_version=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$windows_jdk/release")
    [[ $windows_java_version == "$required_java_version" ]] ||
      fail "the Windows packages need JDK $required_java_version, but $windows_jdk is JDK $windows_java_version"
  elif fetch_windows_jdk "$required_java_version"; then
    windows_java_version=$required_java_version
  elif [[ -n $allow_windows_fallback ]] && fetch_windows_jdk "$fallback_java_version"; then
    windows_java_version=$fallback_java_version
  else
    fail "micromamba is missing or could not fetch JDK $required_java_version for Windows; unpack one and pass --windows-jdk DIRECTORY"
  fi
}
