import { defineRule } from './shared/rule.js'

export default defineRule({
  name: 'empty-selection',
  meta: {
    severity: 'warning',
    summary: 'A path or a filter of the runner selects nothing',
    cure: 'Correct the setting, or remove it.',
    topic: 'Tests',
    leavesDoubt: true,
  },
  on: {
    emptySelection: ({ range, setting, outcome }) => ({
      range,
      message: `${setting} selects nothing. ${outcome}`,
      subject: setting,
    }),
  },
})
