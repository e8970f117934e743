import { posix } from 'node:path'
import { argument } from '../../evaluate/arguments.js'
import { type Call, type ClassValue, force, is, textOf, unknown, type Value } from '../../evaluate/values.js'
import { rewriteLines } from '../../gherkin/dialects.js'
import { php } from '../../languages/php/index.js'
import { PHP_REGEXES } from '../../languages/php/regex-dialect.js'
import { namespaceOf, phpRuntime } from '../../languages/php/runtime.js'
import type { Glue, Pattern, StepDefinition } from '../../model/definition.js'
import type { Pickle } from '../../model/feature.js'
import { startOf } from '../../model/range.js'
import type { MaybeText } from '../../model/text.js'
import type { Member } from '../../syntax/syntax.js'
import { getOrAdd, once, unique } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { DefinitionsResult, DetectedSuite, Framework, Project, ReadInput } from '../framework.js'
import { Annotations } from '../shared/annotations.js'
import { nameOf } from '../shared/class-tests.js'
import { isUnder, runnerTagFilter } from '../shared/detection.js'
import { emptyGlue, GlueReader } from '../shared/glue-reader.js'
import { destination, snippet } from './codegen.js'
import { type BehatSuite, CONFIG_NAME, className, suitesIn } from './config.js'
import { junit } from './junit.js'

const DEFINES = /@(given|when|then)\s|#\[[^\]]*\b(Given|When|Then)\(/i
/** Parents and traits from libraries that are known to have no steps. */
const NO_STEPS = /(^|\.)Raw\w+Context$|^(PHPUnit|Symfony|Webmozart|Psr)\b|TestCase$|Assert$/

function patternOf(source: MaybeText): Pattern {
  const [, , body, flags] =
    (typeof source === 'string' &&
      (/^([/~#`])(.*)\1([a-zA-Z]*)$/s.exec(source) ?? /^(\{)(.*)\}([a-zA-Z]*)$/s.exec(source))) ||
    []
  return body === undefined
    ? { syntax: 'turnip', source }
    : { syntax: 'regex', source: body, flags, dialect: PHP_REGEXES }
}

/** The classes of Symfony's service ids, from the XML, YAML or PHP that declares them. */
function serviceClasses(workspace: Workspace): Map<string, string> {
  const texts = workspace
    .ownFiles()
    .filter((file) => /servic|config/i.test(file) && /\.(xml|ya?ml|php)$/.test(file))
    .map((file) => workspace.textOf(file))
    .filter((text) => text.includes('Context'))
  const forms = [
    /\bid="([^"]+)"[^>]*?\sclass="([^"]+)"/g,
    /^\s*([\w.]+):\s*\n\s+class:\s*['"]?([\w\\]+)/gm,
    /->set\(\s*'([^']+)',\s*([\w\\]+)::class/g,
  ]
  const qualify = (name: string, text: string): string =>
    name.includes('\\')
      ? name
      : (new RegExp(`^use ([\\w\\\\]+\\\\${name});|^use ([\\w\\\\]+) as ${name};`, 'm')
          .exec(text)
          ?.slice(1)
          .find(Boolean) ?? name)
  return new Map(
    texts.flatMap((text) =>
      forms.flatMap((form) =>
        Array.from(text.matchAll(form), ([, id = '', name = '']): [string, string] => [id, qualify(name, text)]),
      ),
    ),
  )
}

function detect(project: Project): DetectedSuite[] {
  const { workspace } = project
  const configs = new Map(
    workspace
      .ownFiles()
      .filter((file) => CONFIG_NAME.test(file))
      .reverse()
      .map((file): [string, string | undefined] => [posix.dirname(file).replace(/(^|\/)config$/, '') || '.', file]),
  )
  for (const file of workspace.ownFiles()) {
    const root = /^(?:(.*)\/)?features\/bootstrap\/FeatureContext\.php$/.exec(file)
    if (root && ![...configs.keys()].some((each) => isUnder(each, file))) configs.set(root[1] ?? '.', undefined)
  }
  return [...configs].flatMap(([root, file]): DetectedSuite[] => {
    const suites = suitesIn(project, file, root)
    const featureFiles = workspace.find(unique(suites.flatMap(({ paths }) => paths)), '*.feature')
    const testFiles = workspace
      .ownFiles()
      .filter((each) => each.endsWith('.php') && isUnder(root, each) && DEFINES.test(workspace.textOf(each)))
    return featureFiles.length > 0
      ? [
          {
            root,
            evidence: file ?? posix.join(root, 'features/bootstrap'),
            featureFiles,
            testFiles,
            options: { suites, file },
          },
        ]
      : []
  })
}

function read(input: ReadInput): DefinitionsResult {
  const { workspace, features } = input
  const annotations = new Annotations()
  const reader = new GlueReader(input, {
    runtime: phpRuntime,
    isRunner: (name) => name.startsWith('Behat.Step'),
    marker: DEFINES,
    explores: false,
    onCall: (call, { evaluator }) => (annotations.record(call, evaluator) ? { value: undefined } : undefined),
  })
  const { evaluator } = reader
  const { modules } = evaluator
  const cache = new Map<Member, StepDefinition[]>()

  function definitionsOf(member: Member, { scope: { file } }: ClassValue): StepDefinition[] {
    const definition = (keyword: string, offset: number, source: MaybeText): StepDefinition => ({
      range: file.rangeAt(offset),
      keyword,
      pattern: patternOf(source),
      sourceText: file.slice(member),
      certainty: 'certain',
      external: file.path.includes('vendor/'),
    })
    const comment = file.commentsAbove(member.start).findLast(({ text, block }) => block && text.startsWith('*'))
    // A line that ends in a backslash goes on in the next.
    const tagged = Array.from(
      comment?.text.matchAll(/^[ \t*]*@(given|when|then)[ \t]+((?:.*\\\n)*.*\S)/gim) ?? [],
      ({ 1: keyword = '', 2: text = '', 0: whole, index }) =>
        definition(keyword, (comment?.start ?? 0) + 2 + index + whole.indexOf('@'), text.replace(/\\\n[ \t*]*/g, '')),
    )
    const attributes = annotations
      .on(member, 'Given', 'When', 'Then')
      .map((call: Call) => definition(call.name, call.syntax.start, textOf(argument(call, 0, 'pattern', evaluator))))
    return [...tagged, ...attributes]
  }

  function collect(owner: Value, name: string, glue: Glue, seen: Set<unknown>): void {
    if (!is(owner, 'class')) {
      const range = startOf((input.options as { file?: string } | undefined)?.file ?? input.testFiles[0] ?? '.')
      const broken = [...modules.loadFailures.keys()].find(
        (file) => posix.basename(file, '.php') === name.replace(/.*[.\\]/, ''),
      )
      if (!NO_STEPS.test(name))
        glue.unreadSources.push({
          range,
          cause: `the context ${name.replaceAll('.', '\\')} ${broken ? 'cannot be parsed' : 'is not in the repository'}`,
          cure: 'Add its files to tests.pattern.',
        })
      return
    }
    if (seen.size === seen.add(owner).size) return
    glue.home ??= owner.scope.file.rangeOf(owner.syntax.body)
    for (const member of owner.syntax.members) {
      if (nameOf(member) === 'getTranslationResources' && features.some(({ language }) => language !== 'en'))
        glue.unreadSources.push({
          range: owner.scope.file.rangeOf(member),
          cause: `the patterns of ${owner.syntax.name} have translations, which are not read`,
          cure: 'Give its methods patterns in the language of the features.',
        })
      // A method that overrides another may repeat its patterns.
      const own = getOrAdd(cache, member, () => definitionsOf(member, owner))
      glue.definitions.push(
        ...own.filter(({ pattern }) => seen.size < seen.add(`${nameOf(member)} ${pattern.source}`).size),
      )
    }
    for (const other of [owner.parent, ...owner.mixins()]) {
      if (is(other, 'unknown')) collect(classNamed(className(other)), className(other), glue, seen)
      else if (other !== undefined) collect(other, '', glue, seen)
    }
  }

  const services = once(() => serviceClasses(workspace))
  function classNamed(written: string): Value {
    const name = (/^[a-z][\w-]*\.[a-z]/.test(written) ? (services().get(written) ?? written) : written)
      .replace(/^\\/, '')
      .replaceAll('\\', '.')
    const [namespace, short] = [name.replace(/\.?[^.]*$/, ''), name.replace(/.*\./, '')]
    const given = input.testFiles.find(
      (file) => posix.basename(file, '.php') === short && namespaceOf(workspace.textOf(file)) === namespace,
    )
    if (given) modules.load(given)
    const resolution = modules.resolver.resolve(namespace, posix.join(input.root, 'behat.yml'))
    const own = given
      ? modules.classesIn(given).find(({ syntax }) => syntax.name === short)
      : 'slot' in resolution
        ? evaluator.member(force(resolution.slot), short)
        : undefined
    return own ?? unknown()
  }

  const known = (input.options as { suites: BehatSuite[] } | undefined)?.suites
  const all = (): BehatSuite[] => [
    {
      contexts: input.testFiles.map((file) =>
        `${namespaceOf(workspace.textOf(file))}.${posix.basename(file, '.php')}`.replace(/^\./, ''),
      ),
      paths: ['.'],
      tags: [],
    },
  ]
  const scopes = (known ?? all()).map(({ contexts, paths, tags }) => {
    const glue = emptyGlue()
    for (const context of contexts) evaluator.attempt(() => collect(classNamed(context), context, glue, new Set()))
    // In Behat's own syntax, `,` binds more tightly than `&&`.
    const filters = tags
      .flatMap((expression) => expression.split('&&'))
      .map((part) => runnerTagFilter(part.replace(/(^|[,~])\s*(?=\w)(?!not )/g, '$1@')))
    const isInPaths = (file: string): boolean => paths.some((path) => path === file || isUnder(path, file))
    const includes = (run: Pickle): boolean =>
      isInPaths(run.feature.range.file) && filters.every((accepts) => accepts?.(run.tags) ?? true)
    return {
      features: features.filter(({ range }) => isInPaths(range.file)),
      glue: { ...glue, definitions: unique(glue.definitions) },
      includes,
      guessed: !known,
    }
  })
  return {
    problems: reader.problems(),
    scopes,
    filter: { description: "the suites' filters", includes: (run) => scopes.some(({ includes }) => includes(run)) },
  }
}

const behat: Framework = {
  name: 'behat',
  junit,
  style: 'definitions',
  languages: [php],
  // Its legacy parser allows spaces in tags.
  gherkin: {
    normalize: (text) =>
      rewriteLines(text, (line) =>
        /^\s*@/.test(line) ? line.replace(/(?<=\S) +(?=[^@#\s])/g, (spaces) => '_'.repeat(spaces.length)) : line,
      ),
  },
  recognizes: (text) => DEFINES.test(text),
  detect,
  read,
  binding: { refusesDuplicates: true, snippet, destination },
}

export default behat
