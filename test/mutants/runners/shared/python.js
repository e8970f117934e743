// What the projects of the Python runners have in common.
import { indent } from '../../generator/gherkin.js'

export const JOURNAL = ['def note():', "    with open('steps.log', 'a') as log:", "        log.write('.')"]

const DECORATOR = [
  'def logged(function):',
  '    @functools.wraps(function)',
  '    def wrapper(*args, **kwargs):',
  '        return function(*args, **kwargs)',
  '    return wrapper',
]

const BODIES = {
  work: ['note()'],
  pending: ["raise NotImplementedError('STEP: to be written')"],
  notImplemented: ['raise NotImplementedError'],
  guardedPending: ["if 'SHOP_IS_CLOSED' in os.environ:", '    raise NotImplementedError', 'note()'],
}

export const MANIFESTS = ['requirements.txt', 'requirements-dev.txt', 'Pipfile']

export function writeManifest(file, name, version) {
  return { [file]: file === 'Pipfile' ? ['[dev-packages]', `${name} = "==${version}"`] : [`${name}==${version}`] }
}

/** What the definitions of a file need besides the runner. */
export function writePreamble(definitions, journal) {
  const lines = [`from ${journal} import note`]
  if (definitions.some(({ body }) => body === 'guardedPending')) lines.unshift('import os')
  return definitions.some(({ form }) => form === 'wrapped') ? ['import functools', ...lines, '', ...DECORATOR] : lines
}

function writeParameter({ name, form }, isAnnotated) {
  const forms = { default: `${name}=1`, rest: `*${name}`, keywords: `**${name}` }
  return forms[form] ?? (isAnnotated ? `${name}: object` : name)
}

/** `leading` are the parameters that come before those of the pattern. */
export function writeFunction(definition, { name, decorators, leading, body = BODIES[definition.body] }) {
  const { form, parameters } = definition
  const list = [...leading, ...parameters.map((parameter) => writeParameter(parameter, form === 'annotated'))]
  const lines = [`${form === 'async' ? 'async ' : ''}def ${name}(${list.join(', ')}):`, ...indent(body, '    ')]

  if (form === 'called') return ['', ...lines, ...decorators.map((decorator) => `${decorator}(${name})`)]
  return ['', ...decorators.map((decorator) => `@${decorator}`), ...(form === 'wrapped' ? ['@logged'] : []), ...lines]
}
