import type { NodeKinds } from '../../syntax/language.js'

export const C_SHARP_NODE_KINDS: NodeKinds = {
  blocks: ['block', 'declaration_list'],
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
