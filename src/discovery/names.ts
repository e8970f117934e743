import type { Suite, UnnamedSuite } from './suite.js'

/** Lists the names that a suite could have, from the shortest to one that no other has. */
function listNames({ settings, root, framework, label }: UnnamedSuite, position: number): string[] {
  const folder = root === '.' ? [] : [root]
  const start = settings.name ? [settings.name] : []
  const shortest = start[0] ?? folder[0] ?? framework.name

  const longer = [[framework.name], [label ?? framework.name], [framework.name, String(position + 1)]]
  return [shortest, ...longer.map((end) => [...start, ...folder, ...end].join(':'))]
}

/** Gives each suite the shortest name that tells it from the others. */
export function nameSuites(suites: UnnamedSuite[]): Suite[] {
  const choices = suites.map(listNames)
  const names = choices.map((own, index) => {
    const isUnique = (name: string, level: number): boolean =>
      choices.every((other, at) => at === index || other[level] !== name)
    return own.find(isUnique) as string
  })

  // A suite's name changes when another appears beside it, and a command that has the earlier one must still work.
  return suites.map((suite, index) => {
    const labels = [suite.label, ...(suite.otherLabels ?? [])]
    const aliases = labels.flatMap((label) => listNames({ ...suite, label }, index))
    return { ...suite, name: names[index] as string, aliases: aliases.filter((alias) => !names.includes(alias)) }
  })
}
