name: Toolchain
description: Puts Temurin 25 and Maven 3.10 on the PATH.

runs:
  using: composite
  steps:
    - uses: actions/setup-java@v6
      with:
        distribution: temurin
        java-version: 25
        cache: maven
    # The runner's older Maven fetches the required one, outside the project, whose build would reject it.
    - shell: bash
      env:
        VERSION: 3.10.3
      run: |
        cd "$RUNNER_TEMP"
        mvn -B -q dependency:copy -Dartifact="org.apache.maven:apache-maven:$VERSION:tar.gz:bin" -DoutputDirectory=.
        tar xzf "apache-maven-$VERSION-bin.tar.gz"
        echo "$PWD/apache-maven-$VERSION/bin" >>"$GITHUB_PATH"
