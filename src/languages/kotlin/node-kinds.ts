import type { NodeKinds } from '../../syntax/language.js'

export const KOTLIN_NODE_KINDS: NodeKinds = {
  calls: ['annotation', 'call_expression'],
  blocks: ['block', 'class_body', 'lambda_literal', 'source_file'],
  loopsAndBranches: ['for_statement', 'while_statement'],
  strings: ['string_literal'],
}
