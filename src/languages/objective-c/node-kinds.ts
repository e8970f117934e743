import type { NodeKinds } from '../../syntax/language.js'

export const OBJECTIVE_C_NODE_KINDS: NodeKinds = {
  calls: ['call_expression'],
  blocks: ['compound_statement', 'declaration_list'],
  loopsAndBranches: [
    'do_statement',
    'for_statement',
    'if_statement',
    'switch_statement',
    'try_statement',
    'while_statement',
  ],
  strings: ['string_literal'],
}
