import type { NodeKinds } from '../../syntax/language.js'

export const JAVASCRIPT_NODE_KINDS: NodeKinds = {
  calls: ['call_expression'],
  blocks: ['class_body', 'module', 'program', 'statement_block'],
  callbacks: ['arrow_function', 'function_expression'],
  loopsAndBranches: [
    'do_statement',
    'for_in_statement',
    'for_statement',
    'if_statement',
    'switch_statement',
    'try_statement',
    'while_statement',
  ],
  strings: ['string', 'template_string'],
  terminated: ['expression_statement', 'import_statement', 'lexical_declaration'],
}
