/** @type {import('spec-sync').CustomFramework} */
export default {
  parse(_filename, _options, text) {
    const tests = []
    for (const [index, source] of text.split('\n').entries()) {
      const [, kind, title] = /^\s*(suite|case|step): (.*)/.exec(source) ?? []
      const line = index + 1
      const scenarios = tests.at(-1)?.scenarios
      const steps = scenarios?.at(-1)?.steps
      if (kind === 'suite') tests.push({ title, line, scenarios: [] })
      else if (kind === 'case') scenarios.push({ title, line, steps: [] })
      else if (kind === 'step') steps.push({ title, line, hasCode: false })
      else if (source.trim() && steps?.length) steps.at(-1).hasCode = true
    }
    return tests
  },
}
