/** The definitions by the name of their file. */
export function groupByFile(definitions) {
  const groups = new Map()
  for (const definition of definitions)
    groups.set(definition.file, [...(groups.get(definition.file) ?? []), definition])
  return groups
}

export const keywordsOf = (definitions) => [...new Set(definitions.map(({ keyword }) => keyword))]

/** How a project without a package.json shows the way that its runner is started. */
export const writeMakefile = (command) => ['test:', `\t${command}`]
