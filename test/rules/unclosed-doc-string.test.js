import { filesOf } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'

const MESSAGE = 'This doc string is never closed. The runner drops it with the rest of the file, and says nothing.'

function withDocString(framework, ending) {
  const files = filesOf(`${framework}/starter`)
  const cart = files['features/cart.feature']
  return { ...files, 'features/cart.feature': `${cart}      """\n      two cups\n${ending}` }
}

testRule('unclosed-doc-string', {
  valid: {
    'closed for behave': { files: withDocString('behave', '      """\n') },
    'closed for radish': { files: withDocString('radish', '      """\n') },
  },
  invalid: {
    behave: { files: withDocString('behave', ''), findings: [`features/cart.feature:4:7 ${MESSAGE}`] },
    radish: { files: withDocString('radish', ''), findings: [`features/cart.feature:4:7 ${MESSAGE}`] },
  },
})
