import type { FixContext } from '../frameworks/shared/codegen/fix-context.js'
import type { Edit } from '../model/edit.js'
import type { Repair } from '../model/repair.js'
import type { Outcome } from '../service/outcome.js'
import { Sources } from '../syntax/sources.js'
import { startTreeSitter } from '../syntax/tree-sitter.js'
import { toList } from '../util/collections.js'
import { createFixContext, isOffLimits } from './context.js'
import { planDefinitions } from './definitions.js'
import { combine } from './edits.js'

type Writer = (repair: Repair, fixContext: FixContext) => Edit[] | Edit | undefined

/** Gives each finding that has one obvious cure the edits that make it. */
export async function attachEdits({ results, rawFindings, workspace }: Outcome): Promise<void> {
  if ([...rawFindings.values()].some(({ repairs }) => repairs?.length)) await startTreeSitter()
  const sources = new Sources(workspace)
  try {
    for (const result of results) {
      const { suite } = result
      const own = [...rawFindings].filter(([finding, { repairs }]) => finding.suite === suite.name && repairs?.length)

      const fixContext = createFixContext(suite, sources)
      const undefinedSteps = own.flatMap(([, { repairs = [] }]) => repairs.filter((repair) => repair.kind === 'define'))
      const definitions = planDefinitions(undefinedSteps, result, fixContext)
      const groupsFor = (repair: Repair): Edit[][] => {
        if (repair.kind === 'define') return [...(definitions.get(repair) ?? [])]
        if (repair.kind === 'edit') return [repair.edits]
        return [toList((suite.framework.repairs?.[repair.kind] as Writer | undefined)?.(repair, fixContext))]
      }

      for (const [finding, { repairs = [] }] of own) {
        const { edits } = combine(repairs.flatMap(groupsFor).map((group) => ({ edits: group })))
        if (edits.length > 0 && !edits.some(({ file }) => isOffLimits(file, workspace))) finding.edits = edits
        else delete finding.edits
      }
    }
  } finally {
    sources.dispose()
  }
}
