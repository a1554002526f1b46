# This workflow passes actionlint, and has not yet been run.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  linux:
    name: Every check, on Linux
    runs-on: ubuntu-latest
    timeout-minutes: 45
    # .ci/install-programs asks for Debian's packages; Ubuntu's Chromium is a snap.
    container:
      image: node:20-bookworm
      # Tests kill processes, which something must reap, and Chromium needs shared memory.
      options: --init --shm-size=1g
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: mamba-org/setup-micromamba@v3
        with:
          init-shell: none
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: bash .ci/run
        env:
          # Other projects' test data is not in this repository, so its suites are left out.
          SNAPCAP_OUTSIDE_DATA: ""

  others:
    name: Tests that need no server, on ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      # Where CI is true, a missing server fails its suites. Here it only leaves them out.
      - run: CI=false npm test
        shell: bash
      - run: CI=false npm run test:slow
        shell: bash
        if: ${{ !cancelled() }}
