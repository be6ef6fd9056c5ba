# This workflow has not run yet. It has no measured data, so the tests that need those are skipped.
name: Build

on: [push, pull_request]

permissions:
  contents: read

jobs:
  verify:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - name: Keep line ends as they are committed
        run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - if: runner.os == 'Linux'
        run: xvfb-run -a -s "-screen 0 1366x768x24" mvn -B --no-transfer-progress verify -Pjava8-api
      - if: runner.os != 'Linux'
        run: mvn -B --no-transfer-progress verify
