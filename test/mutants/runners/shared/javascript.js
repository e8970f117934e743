// What the projects of the JavaScript runners have in common.
import { indent } from '../../generator/gherkin.js'
import { writeExpression, writeRegex } from '../../generator/patterns.js'

/** The ways to write modules. `suffix` is what an import adds to the name of a file. */
export const MODULE_STYLES = {
  commonjs: { extension: 'js', suffix: '', type: 'commonjs' },
  esm: { extension: 'js', suffix: '.js', type: 'module', hasImports: true },
  mjs: { extension: 'mjs', suffix: '.mjs', type: 'commonjs', hasImports: true },
  typescript: { extension: 'ts', suffix: '', type: 'commonjs', hasImports: true, hasTypes: true },
}

export const quote = (text) => `'${text.replace(/['\\]/g, '\\$&')}'`

export function writeImport(names, source, { hasImports }) {
  const list = `{ ${names.join(', ')} }`
  return hasImports ? `import ${list} from '${source}'` : `const ${list} = require('${source}')`
}

/** The module through which each step notes that it ran. */
export function writeJournal(modules) {
  return [
    writeImport(['appendFileSync'], 'node:fs', modules),
    '',
    `${modules.hasImports ? 'export const note' : 'exports.note'} = () => appendFileSync('steps.log', '.')`,
  ]
}

export function writeManifest({ type }, command, devDependencies) {
  return { name: 'shop', private: true, type, scripts: { test: command }, devDependencies }
}

export function writePattern(definition) {
  if (definition.syntax === 'regex') return `/${writeRegex(definition)}/${definition.flags ?? ''}`
  return quote(writeExpression(definition))
}

export function writeParameters({ parameters }, { hasTypes }) {
  return parameters.map(({ name, form }) => {
    if (form === 'default') return `${name} = 1`
    if (form === 'plain') return hasTypes ? `${name}: unknown` : name
    return hasTypes ? `...${name}: unknown[]` : `...${name}`
  })
}

/** `pending` is the statement of the runner's own snippet. */
export function writeBody({ body }, pending) {
  return {
    work: ['note()'],
    pending: [pending],
    notImplemented: ["throw new Error('Not implemented')"],
    guardedPending: [`if (process.env.SHOP_IS_CLOSED) ${pending}`, 'note()'],
  }[body]
}

const WRAPPER = 'const logged = (step) => (...values) => step(...values)'

/** A call whose last argument is a function. `opening` is the call up to that argument. */
export function writeCall(opening, { form, id }, parameters, body) {
  const list = parameters.join(', ')
  if (form === 'named') return [`function step${id}(${list}) {`, ...indent(body), '}', `${opening}step${id})`]
  if (form === 'wrapped') return [`${opening}logged((${list}) => {`, ...indent(body), '}))']

  const head = { arrow: `(${list}) =>`, async: `async (${list}) =>` }[form] ?? `function (${list})`
  return [`${opening}${head} {`, ...indent(body), '})']
}

export const writeWrapperFor = (definitions) => (definitions.some(({ form }) => form === 'wrapped') ? [WRAPPER] : [])

export const COLOUR_TYPE = "defineParameterType({ name: 'colour', regexp: /red|green/, transformer: (text) => text })"
