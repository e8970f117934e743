import type { NodeKinds } from '../../syntax/language.js'

export const PHP_NODE_KINDS: NodeKinds = {
  blocks: ['compound_statement', 'declaration_list', 'program'],
  callbacks: ['arrow_function'],
  loopsAndBranches: [
    'do_statement',
    'for_statement',
    'if_statement',
    'switch_statement',
    'try_statement',
    'while_statement',
  ],
  strings: ['string'],
}
