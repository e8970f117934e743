// Writes the files that are derived from the rules in src/rules/. With --check, it only says which are out of date.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { register } from 'tsx/esm/api'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))
register()

const NOTICE = 'This file is written by "npm run generate" from the files in src/rules/.'
const TOPICS = ['Step definitions', 'Tests', 'Features', 'What could not be read', 'Test results']

function emit(path, text) {
  let current
  try {
    current = readFileSync(path, 'utf8')
  } catch {
    // A file that is not there yet is out of date too.
  }
  if (current === text) return

  if (process.argv.includes('--check')) {
    console.error(`${path} is out of date. Run "npm run generate".`)
    process.exitCode = 1
    return
  }
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
}

function toIdentifier(name) {
  return name.replace(/-(.)/g, (_, letter) => letter.toUpperCase())
}

function renderList(names) {
  return `// ${NOTICE}

import type { RuleName } from '../model/rule-name.js'
${names.map((name) => `import ${toIdentifier(name)} from './${name}.js'`).join('\n')}
import type { CheckRule } from './shared/rule.js'

export const RULES: readonly CheckRule<RuleName>[] = [
${names.map((name) => `  ${toIdentifier(name)},`).join('\n')}
]
`
}

/** The columns are aligned, as the formatter wants them. */
function renderTable(header, rows) {
  const widths = header.map((_, column) => Math.max(...[header, ...rows].map((cells) => cells[column].length)))
  const rule = widths.map((width) => '-'.repeat(width))
  const renderRow = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |\n`
  return [header, rule, ...rows].map(renderRow).join('')
}

function renderTopic(topic, rules) {
  const rows = rules
    .filter(({ meta }) => meta.topic === topic)
    .map(({ name, meta }) => [`[\`${name}\`](${name}.md)`, meta.severity, meta.summary])
  return `## ${topic}\n\n${renderTable(['Rule', 'Default', 'Finds'], rows)}`
}

function renderIndex(rules) {
  return `<!-- ${NOTICE} -->

# Rules

A finding sits on the line to look at first, and points at the other side. One cause gives one finding: a typo is one
mismatch, and a bad step of an outline is one finding that lists its rows. [\`rules\`](../configuration.md) changes a
severity, and [\`fix\`](../fix.md) applies the cures that have one obvious form.

${TOPICS.map((topic) => renderTopic(topic, rules)).join('\n')}`
}

const names = readdirSync('src/rules')
  .filter((file) => file.endsWith('.ts') && file !== 'index.ts')
  .map((file) => file.slice(0, -'.ts'.length))
  .sort()

// The list is written first, since the rest is made by importing it.
emit(
  'src/model/rule-name.ts',
  `// ${NOTICE}\n\nexport type RuleName =\n${names.map((name) => `  | '${name}'\n`).join('')}`,
)
emit('src/rules/index.ts', renderList(names))

const { RULES } = await import('../src/rules/index.ts')
const { jsonSchema } = await import('../src/config/schema.ts')
emit('docs/rules/README.md', renderIndex(RULES))
emit('schema.json', `${JSON.stringify(jsonSchema(), null, 2)}\n`)
