import type { NodeKinds } from '../../syntax/language.js'

export const RUBY_NODE_KINDS: NodeKinds = {
  calls: ['call'],
  blocks: ['block', 'body_statement', 'module', 'program'],
  strings: ['string'],
}
