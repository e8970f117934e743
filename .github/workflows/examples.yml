name: Examples

on:
  push:
    branches: [main]
  pull_request:
  merge_group:

permissions:
  contents: read
  checks: write
  pull-requests: write

jobs:
  in-sync:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        folder: [examples/cucumber-js, examples/mocha, examples/custom-framework, examples/runner, test/acceptance]
    steps:
      - uses: actions/checkout@v5
      - uses: ./
        with:
          working-directory: ${{ matrix.folder }}
          scope: all

  drift-is-caught:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - id: drift
        uses: ./
        continue-on-error: true
        with:
          working-directory: examples/drift
          scope: all
          github-token: ""
      - run: test "$OUTCOME $ERRORS" = "failure 3"
        env:
          OUTCOME: ${{ steps.drift.outcome }}
          ERRORS: ${{ steps.drift.outputs.errors }}
