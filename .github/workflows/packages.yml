name: Packages

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  # setup-java installs only the runner's own kind of JDK, so a Windows runner passes Temurin on as an artifact.
  windows-jdk:
    runs-on: windows-2025
    steps:
      - uses: actions/setup-java@v6
        id: java
        with:
          distribution: temurin
          java-version: 25
      - uses: actions/upload-artifact@v7
        with:
          name: windows-jdk
          path: ${{ steps.java.outputs.path }}
          if-no-files-found: error
          retention-days: 1

  # Debian 12 has the Wine and the wixl that the packages are tried with.
  linux-and-windows:
    needs: windows-jdk
    runs-on: ubuntu-24.04
    container: debian:12
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends git ca-certificates maven
      - uses: actions/checkout@v7
      - uses: ./.github/actions/toolchain
      - uses: actions/download-artifact@v8
        with:
          name: windows-jdk
          path: /opt/windows-jdk
      - run: .ci/install
      - run: git config --global --add safe.directory '*' && installers/check packages --windows-jdk /opt/windows-jdk
        timeout-minutes: 30
      - uses: actions/upload-artifact@v7
        with:
          name: passo-linux-and-windows
          if-no-files-found: error
          path: |
            installers/target/*.deb
            installers/target/*.rpm
            installers/target/*.tar.gz
            installers/target/*.msi
            installers/target/*.zip

  macos:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-15, macos-15-intel]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v7
      - uses: ./.github/actions/toolchain
      - run: installers/build dmg
        timeout-minutes: 20
      - uses: actions/upload-artifact@v7
        with:
          name: passo-${{ matrix.os }}
          if-no-files-found: error
          path: installers/target/*.dmg
