name: Verify

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  # Debian 12 has the versions of gcc, Bison and SPIM that the tests compare with. GitHub sets CI, so a missing one fails.
  verify:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    container:
      image: debian:12
      # The tests of child processes need a process 1 that reaps orphans.
      options: --init
    env:
      LC_ALL: C.UTF-8
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends git ca-certificates maven
      - uses: actions/checkout@v7
      - uses: ./.github/actions/toolchain
      - run: .ci/install
      - run: mvn -B --no-transfer-progress verify
      - run: .ci/lint
