import { posix } from 'node:path'
import type { Workspace } from '../../../../workspace/workspace.js'
import { computed, type Input, type Script, type Task, toAbsolute } from '../task.js'
import { joinContinuedLines, type Line } from './lines.js'
import { expandMake } from './make-variables.js'

interface Assignment {
  name: string
  operator: string
  value: string
  isExported: boolean
  /** It stands under an `ifeq` or the like. */
  isConditional: boolean
  /** The targets for which alone it holds. */
  targets?: string[]
}

interface Makefile {
  assignments: Assignment[]
  rules: { targets: string[]; recipe: Line[] }[]
}

const ASSIGNMENT = /^\s*((?:export\s+|override\s+)*)([\w.-]+)\s*(:{0,3}=|[?+!]=)\s*(.*)$/
const RULE = /^([^\s:=][^:=]*)::?(?!=)(.*)$/
const MAX_INCLUDE_DEPTH = 3

function parseMakefile(workspace: Workspace, file: string, depth = 0): Makefile {
  const makefile: Makefile = { assignments: [], rules: [] }
  let recipe: Line[] | undefined
  let macro: Assignment | undefined
  let conditions = 0

  function assign(text: string, targets?: string[]): boolean {
    const [, modifiers = '', name, operator = '', value = ''] = ASSIGNMENT.exec(text) ?? []
    const flags = { isExported: modifiers.includes('export'), isConditional: conditions > 0 }
    if (name) makefile.assignments.push({ name, operator, value: value.trim(), targets, ...flags })
    return name !== undefined
  }

  for (const line of joinContinuedLines(workspace.textOf(file))) {
    const text = line.text.replace(/(?<!\\)#.*/, '')
    const [keyword = '', ...operands] = text.trim().split(/\s+/)

    if (macro) {
      if (keyword === 'endef') macro = undefined
      else macro.value += `${macro.value && '\n'}${line.text.trim()}`
    } else if (recipe && line.text.startsWith('\t')) recipe.push(line)
    else if (/^if(n?eq|n?def)\b/.test(keyword)) conditions++
    else if (keyword === 'endif') conditions--
    else if (keyword === 'define') macro = assign(`${operands[0]}=`) ? makefile.assignments.at(-1) : undefined
    else if (/^-?include$/.test(keyword) && depth < MAX_INCLUDE_DEPTH) {
      for (const other of operands)
        makefile.assignments.push(
          ...parseMakefile(workspace, posix.join(posix.dirname(file), other), depth + 1).assignments,
        )
    } else if (!assign(text)) {
      const [, names, rest = ''] = RULE.exec(text) ?? []
      const targets = names?.trim().split(/\s+/)
      if (!targets || assign(rest, targets)) continue

      recipe = rest.includes(';') ? [{ ...line, text: rest.slice(rest.indexOf(';') + 1) }] : []
      makefile.rules.push({ targets, recipe })
    }
  }
  return makefile
}

/** Gives the variables as they stand for a target. What the command line sets wins over the file. */
function evaluateVariables(assignments: Assignment[], file: string, { env, values }: Input): Map<string, string> {
  const folder = toAbsolute(posix.dirname(file))
  const builtIn = { MAKE: 'make', RM: 'rm -f', CURDIR: folder, PWD: folder, MAKEFILE_LIST: toAbsolute(file) }
  const protect = (value: string): string => value.replaceAll('$', '$$$$')
  const variables = new Map(
    Object.entries({ ...builtIn, ...env, ...values }).map(([name, value]) => [name, protect(value)]),
  )

  for (const { name, operator, value, isConditional } of assignments) {
    const before = variables.get(name)
    if (Object.hasOwn(values, name) || (operator === '?=' && before !== undefined)) continue

    const isUnknown = operator === '!=' || (isConditional && (operator === '+=' || before !== undefined))
    const text = operator.startsWith(':') ? protect(expandMake(value, variables)) : value
    const known = isUnknown ? protect(computed(name)) : text
    variables.set(name, operator === '+=' ? `${before ?? ''} ${known}` : known)
  }
  return variables
}

export function readMakefile(workspace: Workspace, file: string): Task[] {
  const { assignments, rules } = parseMakefile(workspace, file)
  const sharesShell = rules.some(({ targets }) => targets.includes('.ONESHELL'))

  function listScripts(name: string, recipe: Line[], input: Input): Script[] {
    const own = assignments.filter(({ targets }) => targets?.includes(name))
    const all = [...assignments.filter(({ targets }) => !targets), ...own]
    const variables = evaluateVariables(all, file, input).set('@', name)

    const exported = all
      .filter(({ isExported }) => isExported)
      .map((item) => [item.name, expandMake(`$(${item.name})`, variables)])
    const env = { ...Object.fromEntries(exported), ...input.values }
    return recipe.map(({ text, offset }) => ({
      text: expandMake(text, variables).replace(/^[\s@+-]+/gm, ''),
      offset,
      env,
    }))
  }

  // A file that others include runs in their folder, which is most often the root.
  const directory = file.endsWith('.mk') ? '.' : posix.dirname(file)
  return rules
    .filter(({ recipe }) => recipe.length > 0)
    .flatMap(({ targets, recipe }) =>
      targets.map(
        (name): Task => ({
          tool: 'make',
          name,
          origin: `the target "${name}" in ${file}`,
          directory,
          sharesShell,
          scripts: (input) => listScripts(name, recipe, input),
        }),
      ),
    )
}
