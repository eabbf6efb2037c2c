# This workflow passes actionlint, but has not been run on GitHub. `.ci/run` is the CI that is in use.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - run: npm run lint
      - run: npm run typecheck
      - run: npm run check:package
      - run: npm run docs
      - run: npm run test:browser
        env:
          CHROMIUM: /usr/bin/google-chrome

  test:
    name: ${{ matrix.os }}, Node ${{ matrix.node }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        node: [20, 24]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: npm ci
      - run: npm test
      - run: npm run test:sequences
      - name: Site tests on Eleventy 4
        if: matrix.node == 24
        shell: bash
        run: npm ci --prefix test/eleventy-4 && npm run test:sites
        env:
          ELEVENTY: 4
