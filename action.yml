name: spec-sync
description: Checks that Gherkin features and their tests or step definitions agree, and blocks the merge when they drift
author: The spec-sync contributors
branding:
  icon: check-circle
  color: green
inputs:
  github-token:
    description: The token for the check run and the comment. If empty, findings are annotated through the log.
    default: ${{ github.token }}
  working-directory:
    description: The folder to check.
    default: .
  config:
    description: The config file, relative to the working directory.
  features:
    description: Globs for the feature files, one a line.
  tests:
    description: Globs for the tests or step definitions, one a line.
  framework:
    description: The framework, instead of the detected one.
  suite:
    description: Checks only the suite of this name, with a check and a comment of its own.
  tags:
    description: A Cucumber tag expression. Only the scenarios that it accepts are checked.
  junit:
    description: Globs for JUnit reports to enrich and check, one a line.
  fail-on:
    description: The lowest severity that fails the job. One of error (the default), warning and never.
  scope:
    description: With new, only findings that the change introduces count; with all, every finding does. The default is new for pull requests and merge queues.
  comment:
    description: When to comment on a pull request. One of auto (only when there is something to say), always and never.
    default: auto
  suggestions:
    description: Whether to offer fixes on a pull request, as one review with suggestions and as a patch in the comment.
    default: "true"
  check-name:
    description: The name of the check run. The default is spec-sync, with the working directory and the suite.
  sarif-file:
    description: Where to write the findings as SARIF, relative to the workspace.
outputs:
  conclusion:
    description: One of success, neutral and failure.
  errors:
    description: The number of errors in scope.
  warnings:
    description: The number of warnings in scope.
  scenarios:
    description: The number of scenarios that were checked.
  coverage:
    description: The share of scenarios that are implemented, from 0 to 100.
  report-file:
    description: The path of the JSON report.
  check-url:
    description: The address of the check run, if there is one.
  comment-url:
    description: The address of the comment, if there is one.
runs:
  using: node24
  main: dist/action.js
