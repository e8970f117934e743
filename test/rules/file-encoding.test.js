import { behave, decorated, java, ruby } from '../support/families.js'
import { cucumber, defines, mirror, mocha } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'
import { FORMS } from '../support/saved-forms.js'
import { CART, defined } from '../support/styles.js'

const [FEATURE, STEPS] = ['features/cart.feature', 'features/steps.js']
const CAFE = ['Given un café']
const SCRIPT = cucumber(CAFE, "defineParameterType({ name: 'drink', regexp: /café/ })", ...defines('un {drink}'))
const PYTHON = behave(CAFE, decorated('given("un café")'))
const JAVA = java(CAFE, '@Given("un café") public void a() {}')
const DECLARED = '# encoding: windows-1252\n'
const ODD_SPACES = [
  'Feature: Cart',
  '  And\tthis is prose',
  '  Scenario\u00a0Outline: Lost',
  '  Background:',
  '    Given\ta cart',
  '  Scenario: Buying',
  '    Given a cart',
  '      """',
  '      When\tquoted',
  '      """',
].join('\n')

const saved = (files, file, form, head = '') => ({ ...files, [file]: FORMS[form](head + files[file]) })

testRule('file-encoding', {
  valid: {
    'a byte-order mark that the runner skips': { files: saved(SCRIPT, FEATURE, 'a byte-order mark') },
    CRLF: { files: saved(SCRIPT, FEATURE, 'CRLF') },
    'a feature that only spec-sync reads': {
      files: saved(mocha(CART, mirror(['Given a cart'])), 'features/a.feature', 'UTF-16'),
    },
    'a code page that touches only comments': {
      files: saved(cucumber(CAFE, ...defines('un {word}')), STEPS, 'Windows-1252', '// café\n'),
    },
    'a code page that cucumber-jvm is told of': {
      files: saved(JAVA, `src/test/resources/${FEATURE}`, 'Windows-1252', DECLARED),
    },
    'a code page that Python is told of': {
      files: saved(PYTHON, 'features/steps/cart.py', 'Windows-1252', '# -*- coding: cp1252 -*-\n'),
    },
  },
  invalid: {
    'a feature in UTF-16': {
      files: saved(SCRIPT, FEATURE, 'UTF-16'),
      findings: [
        'features/cart.feature:1:1 This file is saved as UTF-16, so cucumber-js will not read it as spec-sync has. Save it as UTF-8.',
      ],
    },
    'a code page, in a runner that reads no encoding line': {
      files: saved(SCRIPT, FEATURE, 'Windows-1252', DECLARED),
      findings: [
        'features/cart.feature:1:1 This file is saved in a legacy code page, such as Windows-1252, so cucumber-js will not read it as spec-sync has. Save it as UTF-8.',
      ],
    },
    'a code page in a script': {
      files: saved(SCRIPT, STEPS, 'Windows-1252'),
      findings: [
        'features/steps.js:1:1 This file is saved in a legacy code page, such as Windows-1252, so its language will not read it as spec-sync has. Save it as UTF-8.',
      ],
    },
    'lines that end in a carriage return': {
      files: saved(SCRIPT, FEATURE, 'CR'),
      findings: [
        'features/cart.feature:1:1 This file ends its lines with a carriage return alone, so cucumber-js will not read it as spec-sync has. Save it with LF or CRLF line ends.',
      ],
    },
    'a byte-order mark that behave refuses': {
      files: saved(PYTHON, FEATURE, 'a byte-order mark'),
      findings: [
        'features/cart.feature:1:1 This file starts with a byte-order mark, so behave will not read it as spec-sync has. Save it as UTF-8 without one.',
      ],
    },
    'a byte-order mark that javac refuses': {
      files: saved(JAVA, 'src/test/java/shop/Steps.java', 'a byte-order mark'),
      findings: [
        'src/test/java/shop/Steps.java:1:1 This file starts with a byte-order mark, so its language will not read it as spec-sync has. Save it as UTF-8 without one.',
      ],
    },
    'a heading and a step that an odd space turns into a description, but not prose or a doc string': {
      files: defined(ODD_SPACES, "Given('a cart', (text) => {})"),
      findings: [
        'features/cart.feature:3:1 "Scenario\u00a0Outline: Lost" has a non-breaking space in or after its keyword, so it is a description and never runs. Type a plain space.',
        'features/cart.feature:5:1 "Given\ta cart" has a tab in or after its keyword, so it is a description and never runs. Type a plain space.',
      ],
    },
    'a non-breaking space that the runner does not trim': {
      files: ruby(['Given a cart\u00a0'], "Given('a cart') { 1 }"),
      findings: [
        'features/cart.feature:3:1 "Given a cart" starts or ends with a non-breaking space, which cucumber-ruby does not overlook. Type a plain space.',
      ],
    },
  },
})
