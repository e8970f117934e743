import type { NodeKinds } from '../../syntax/language.js'

export const JAVA_NODE_KINDS: NodeKinds = {
  calls: ['annotation', 'method_invocation'],
  blocks: ['block', 'class_body', 'constructor_body', 'program'],
  loopsAndBranches: [
    'do_statement',
    'enhanced_for_statement',
    'for_statement',
    'if_statement',
    'try_statement',
    'while_statement',
  ],
  strings: ['string_literal'],
  namedArguments: ['element_value_pair'],
}
