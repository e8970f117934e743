import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { project, ROOT } from '../support/project.js'
import { importSource } from '../support/source.js'

const { Evaluator } = await importSource('evaluate/evaluator.ts')
const { toData } = await importSource('evaluate/data.ts')
const { javascriptRuntime } = await importSource('languages/javascript/runtime.ts')
const { SourceFile } = await importSource('syntax/source-file.ts')
const { Sources } = await importSource('syntax/sources.ts')
const { parseTree, startTreeSitter } = await importSource('syntax/tree-sitter.ts')
const { diskTree } = await importSource('workspace/disk.ts')
const { Workspace } = await importSource('workspace/workspace.ts')

await startTreeSitter()

const LANGUAGES = {}
for (const folder of readdirSync(join(ROOT, 'src/languages')).filter((name) => name !== 'shared')) {
  const exports = await importSource(`languages/${folder}/index.ts`)
  LANGUAGES[folder] = Object.values(exports).find(({ grammars }) => grammars)
}

function parse(folder, text) {
  const [[extension, grammar]] = Object.entries(LANGUAGES[folder].grammars)
  return new SourceFile(`file${extension}`, text, LANGUAGES[folder], grammar)
}

/** Evaluates one file and its functions. Gives the first argument of each call of `note`, and why the file failed. */
function evaluateFile(runtime, path, text, onNote = () => {}) {
  const root = project({ [path]: text })
  const sources = new Sources(new Workspace(root, diskTree(root)))
  const notes = []
  const onCall = ({ name, args }, evaluator) => {
    if (name !== 'note') return undefined
    onNote()
    notes.push(toData(args[0], evaluator))
    return { value: undefined }
  }

  const evaluator = new Evaluator(sources, runtime, { isRunner: () => false, marker: /note/, explores: true, onCall })
  evaluator.modules.load(path)
  evaluator.exploreUncalled()
  sources.dispose()
  return { notes: [...new Set(notes)], failure: evaluator.modules.loadFailures.get(path) }
}

describe('each language', () => {
  for (const [folder, { grammars, nodeKinds }] of Object.entries(LANGUAGES)) {
    it(`${folder} names only node kinds that its grammars have`, () => {
      const known = Object.values(grammars).map((grammar) => parseTree(grammar, '').language)
      const types = Object.values(nodeKinds).flat()
      const absent = types.filter((type) => known.every((grammar) => !grammar.idForNodeType(type, true)))
      assert.deepEqual(absent, [])
    })
  }
})

describe('a standard library', () => {
  const CASES = {
    python: [
      'a.py',
      `import re
note("a {}".format("B".lower()))
note("%s c" % "-".join({"x": 1, "y": 2}.keys()))
note(re.compile(re.escape("d.")).pattern)`,
      ['a b', 'x-y c', 'd\\.'],
    ],
    ruby: [
      'a.rb',
      `note(format("a %s", "B".downcase).freeze)
{ x: 1 }.each { |key, _| note([key, "y"].join("-")) }
note(Regexp.union("d.", /e/).source)`,
      ['a b', 'x-y', 'd\\.|e'],
    ],
    java: [
      'A.java',
      'class A { void f() { note("a %s".formatted(String.join("-", List.of("x", "y")))); note(Pattern.quote("d.")); } }',
      ['a x-y', 'd\\.'],
    ],
    go: [
      'a.go',
      'package a\nimport ("fmt"; "strings")\nfunc f() { note(fmt.Sprintf("a %s", strings.Join([]string{"x", "y"}, "-"))) }',
      ['a x-y'],
    ],
    'c-sharp': ['A.cs', 'class A { void F() { note(string.Format("a {0}", " B ".Trim().ToLower())); } }', ['a b']],
    php: ['A.php', '<?php note(sprintf("a %s", implode("-", ["x", "y"])));', ['a x-y']],
    rust: ['a.rs', 'fn f() { note("a".to_string()); }', ['a']],
  }

  for (const [folder, [path, text, expected]] of Object.entries(CASES)) {
    it(`of ${folder} builds text`, async () => {
      const runtime = Object.values(await importSource(`languages/${folder}/runtime.ts`)).find(({ enter }) => enter)
      assert.deepEqual(evaluateFile(runtime, path, text).notes, expected)
    })
  }
})

describe('a legacy code page', () => {
  const harmed = (text) => Object.keys(LANGUAGES).filter((folder) => LANGUAGES[folder].isHarmedByCodePage(text))

  it('harms a comment only in Go and Rust', () => {
    assert.deepEqual(harmed('x = 1 // café\n'), ['go', 'rust'])
  })

  it('harms a string, unless Python or Ruby is told of it', () => {
    assert.deepEqual(harmed('x = "café"\n'), Object.keys(LANGUAGES))
    const others = Object.keys(LANGUAGES).filter((folder) => folder !== 'python' && folder !== 'ruby')
    assert.deepEqual(harmed('# coding: latin-1\nx = "café"\n'), others)
  })
})

describe('a file that its grammar cannot follow', () => {
  it('is broken if a bracket or an @end is missing', () => {
    assert.equal(parse('go', 'package a\nfunc f() {\n').error.message, 'There is one "}" too few.')
    assert.equal(
      parse('objective-c', '@implementation A\n- (void)f {}\n').error.message,
      'There is one "@end" too few.',
    )
  })

  it('is only unclear if Java has an @interface, which needs no @end', () => {
    const { error, unclearAt } = parse('java', '@interface A {}\nclass B { void f() { int a = = 1; } }\n')
    assert.deepEqual([error, unclearAt.line], [undefined, 2])
  })
})

describe('a failure', () => {
  it("is the file's if the parser objects to it", () => {
    const { problem } = evaluateFile(javascriptRuntime, 'a.js', 'note(1)\nnote(,)').failure
    assert.deepEqual([problem.kind, problem.range.line], ['unparsable', 2])
  })

  it("is the file's if it nests too deeply for the parser", () => {
    const text = `${'['.repeat(50_000)}${']'.repeat(50_000)}`
    assert.equal(evaluateFile(javascriptRuntime, 'a.js', text).failure.problem.kind, 'unclearSyntax')
  })

  it("is the file's if it nests too deeply for the evaluator", () => {
    const { failure } = evaluateFile(javascriptRuntime, 'a.js', `a${'.b'.repeat(50_000)}`)
    assert.equal(failure.reason, 'takes too long to evaluate, or nests too deeply')
  })

  it("is not the file's if the code that reads it throws, even a RangeError", () => {
    const miscount = () => new Array(-1)
    assert.throws(() => evaluateFile(javascriptRuntime, 'a.js', 'note(1)', miscount), /Invalid array length/)
  })

  it("is not the file's if the parser is misused", () => {
    assert.throws(() => LANGUAGES.javascript.read({ text: null, path: 'a.ts' }), TypeError)
  })
})
