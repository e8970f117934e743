#!/usr/bin/env bash
# After a build: fails where what is committed differs from it.
set -euo pipefail
stale=$(git status --porcelain -- dist schema.json src/rules/index.ts src/model/rule-name.ts docs/rules/README.md)
if [ -n "$stale" ]; then
  printf 'The committed build is out of date. Run "npm run build" and commit:\n%s\n' "$stale" >&2
  exit 1
fi
