import type { NodeKinds } from '../../syntax/language.js'

export const PYTHON_NODE_KINDS: NodeKinds = {
  calls: ['call'],
  blocks: ['block', 'module'],
  loopsAndBranches: ['for_statement', 'if_statement', 'try_statement', 'while_statement'],
  strings: ['string'],
  namedArguments: ['keyword_argument'],
  decorated: 'decorated_definition',
}
