import type { NodeKinds } from '../../syntax/language.js'

export const RUST_NODE_KINDS: NodeKinds = {
  calls: ['call_expression'],
  blocks: ['block', 'declaration_list', 'source_file'],
  strings: ['string_literal'],
}
