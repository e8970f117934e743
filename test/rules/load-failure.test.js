import { cucumber, defines } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'

const withHook = (hook) =>
  cucumber(['Given a cart'], "import { Before } from '@cucumber/cucumber'", hook, ...defines('a cart'))

testRule('load-failure', {
  valid: { 'a hook with tags': { files: withHook("Before('@db and not @slow', function () {})") } },
  invalid: {
    'tags that cannot be parsed': {
      files: withHook("Before('@db and', function () {})"),
      findings: [
        'features/steps.js:3:1 The tag expression "@db and" cannot be parsed, so cucumber-js stops. Put "and" or "or" between every two tags, and close each bracket.',
      ],
      details: { severity: 'error' },
    },
  },
})
