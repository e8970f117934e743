import assert from 'node:assert/strict'
import { test } from 'node:test'
import { cucumber, defines, glue } from '../support/fixtures.js'
import { checked, findingsOf } from '../support/project.js'

test('spec-sync-ignore silences its own rule on the next line, in features and in source', async () => {
  const files = {
    ...cucumber([
      '# spec-sync-ignore undefined-step',
      'When I fly',
      'When I swim',
      '# spec-sync-ignore ambiguous-step',
      'When I sink',
    ]),
    'features/b.feature':
      'Feature: B\n  # spec-sync-ignore duplicate-scenario, empty-scenario because it is a draft\n  @draft\n  Scenario: Empty\n',
    'features/steps.js': glue('// spec-sync-ignore unused-definition', ...defines('a cart', 'a bag')),
  }
  assert.deepEqual(await findingsOf(files), [
    'undefined-step features/cart.feature:5',
    'undefined-step features/cart.feature:7',
    'unused-definition features/steps.js:4',
  ])
  assert.deepEqual((await checked(files)).notes, ['3 findings silenced by spec-sync-ignore comments.'])
})
