import { cucumber, defines } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'

const withProfile = (profile) => ({
  ...cucumber(['Given a cart'], ...defines('a cart')),
  'cucumber.json': JSON.stringify({ default: profile }),
})

testRule('dropped-test', {
  valid: { 'a dry run that is turned off': { files: withProfile({ dryRun: false }) } },
  invalid: {
    'a dry run in the config': {
      files: withProfile({ dryRun: true }),
      findings: [
        'cucumber.json:1:1 The config asks for a dry run, so cucumber-js calls no step, and passes. Turn that off.',
      ],
      details: { severity: 'warning' },
    },
  },
})
