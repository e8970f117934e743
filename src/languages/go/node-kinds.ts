import type { NodeKinds } from '../../syntax/language.js'

export const GO_NODE_KINDS: NodeKinds = {
  calls: ['call_expression'],
  blocks: ['block', 'source_file', 'statement_list'],
  loopsAndBranches: ['for_statement', 'if_statement'],
}
