export const USAGE = `spec-sync checks that Gherkin features and their tests agree, without running them.

Usage: spec-sync [COMMAND] [OPTIONS]

Commands:
  check [DIR]                 Report the differences (the default)
  fix [DIR] [--dry-run]       Correct and scaffold tests and definitions
  enrich [DIR] --junit GLOB   Add features, scenarios and tags to JUnit reports
  steps [DIR]                 List the step definitions, and how often each is used
  explain FILE:LINE [DIR]     Show what a step binds to, with its arguments
  init [DIR]                  Write a workflow and a config from what is detected
  ast GLOB...                 Print feature files as JSON

Options:
  --config FILE        Instead of DIR/spec-sync.config.{json,yaml,yml,js,mjs,cjs}
  --features GLOB      Feature files (repeatable)
  --tests GLOB         Tests or step definitions (repeatable)
  --definitions FILE   Cucumber Messages, for what the source does not show (repeatable)
  --framework NAME     Instead of the detected one
  --suite NAME         Only this suite
  --tags EXPRESSION    Only the scenarios that it accepts
  --base REF           Fail only on findings that this commit does not have
  --fail-on LEVEL      error (the default), warning or never
  --format FORMAT      text (the default), json, markdown, github, sarif or html
  --verbose            With check: say why each file is in a suite or not
  --dry-run            With fix: print a diff, and write nothing
  --junit GLOB         JUnit reports to check or enrich (repeatable)
  --form FORM          What enrich adds: properties (the default), attributes or tags
  --output FOLDER      Where enrich writes; in place by default
  -h, --help
  -v, --version

Globs are relative to DIR.
Exit codes: 0 passed, 1 findings at or above --fail-on, 2 could not check.
`
