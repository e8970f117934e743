import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { project } from '../support/project.js'
import { importSource } from '../support/source.js'

const { Workspace } = await importSource('workspace/workspace.ts')
const { diskTree } = await importSource('workspace/disk.ts')
const { parseGemLock } = await importSource('manifests/gemfile.ts')
const { readGoModule } = await importSource('manifests/go-mod.ts')
const { flattenDirectives, readGradleScript } = await importSource('manifests/gradle.ts')
const { readIni } = await importSource('manifests/ini.ts')
const { fillProperties, listSections, propertiesOf, readPom } = await importSource('manifests/maven.ts')
const { readProperties } = await importSource('manifests/properties.ts')
const { findRequirements } = await importSource('manifests/python-requirements.ts')
const { findSettings } = await importSource('manifests/python-settings.ts')
const { readToml } = await importSource('manifests/toml.ts')
const { findElements, readXml } = await importSource('manifests/xml.ts')

function open(files) {
  const root = project(files)
  return new Workspace(root, diskTree(root), 0)
}

const SAVED = {
  plain: (lines) => lines.join('\n'),
  'with a BOM and CRLF': (lines) => `\ufeff${lines.join('\r\n')}\r\n`,
}

for (const [how, save] of Object.entries(SAVED)) {
  describe(`a manifest that is saved ${how}`, () => {
    test("INI, in Python's dialect", () => {
      const text = save([
        '[tool] ; ours',
        '# hidden = 1',
        'colon: a=b',
        'many =',
        '    one',
        '    ; two',
        '',
        '    [three]',
        'signs = "a" #b;c \\d',
        'no entry',
        '[tool.more]',
        '  first = 1',
        '  second = 2',
      ])
      const sections = readIni(open({ 'a.ini': text }), 'a.ini')

      assert.deepEqual([...sections.keys()], ['tool', 'tool.more'])
      assert.deepEqual({ ...sections.get('tool') }, { colon: 'a=b', many: 'one\n[three]', signs: '"a" #b;c \\d' })
      assert.deepEqual({ ...sections.get('tool.more') }, { first: '1', second: '2' })
    })

    test('settings in TOML', () => {
      const text = save([
        '# [tool.shop]',
        '[tool]',
        'big = 9007199254740993',
        'shop = { tags = ["@a", "#b"], on = true } # note',
      ])
      const location = { tool: 'shop', files: ['tox.ini', 'pyproject.toml'], sections: ['shop', 'tool.shop'] }
      const workspace = open({ 'pyproject.toml': text, 'sub/tox.ini': '# [shop]\n[shop.other]\ntags = no\n' })
      const { file, get, problems } = findSettings(workspace, 'sub', location)

      assert.deepEqual(
        [file, get('tags'), get('on'), get('off'), problems],
        ['pyproject.toml', '@a\n#b', 'true', undefined, []],
      )
    })

    test('Java properties', () => {
      const text = save(['a=1', '# b=2', '! c=3', 'd : x,\\', '   y', 'e caf\\u00e9', 'a=4'])
      const { content } = readProperties(open({ 'a.properties': text }), 'a.properties')

      assert.deepEqual(Object.fromEntries(content), { a: '4', d: 'x,y', e: 'café' })
    })

    test('XML', () => {
      const text = save([
        '<?xml version="1.0"?>',
        '<!-- <Item Include="before"/> -->',
        '<Project xmlns="urn:x">',
        "  <Group><Item Include='a &amp; b'>1.<!-- c -->0</Item><!-- <Item/> --></Group>",
        '  <Item><![CDATA[<Item/>]]></Item>',
        '</Project>',
      ])
      const items = findElements(readXml(open({ 'a.xml': text }), 'a.xml').content, 'Item')

      assert.deepEqual(
        items.map(({ attributes, text }) => [attributes.Include, text]),
        [
          ['a & b', '1.0'],
          [undefined, '<Item/>'],
        ],
      )
    })

    test('a pom', () => {
      const text = save([
        '<project>',
        '<parent><artifactId>parent</artifactId></parent>',
        '<dependencyManagement><artifactId>managed</artifactId></dependencyManagement>',
        '<dependencies><artifactId>used</artifactId><!-- <artifactId>old</artifactId> --></dependencies>',
        '<artifactId>own</artifactId>',
        '<properties><!-- <a.b>0</a.b> --><a.b>not &#64;wip &amp;#64;</a.b><a.c>${a.b} ${a.d}</a.c></properties>',
        '</project>',
      ])
      const pom = readPom(open({ 'pom.xml': text }), 'pom.xml').content

      assert.deepEqual([pom.artifactId, pom.mentionedArtifacts], ['own', ['used', 'own']])
      assert.equal(fillProperties('${a.c}', propertiesOf(listSections([pom], []))), 'not @wip &#64; ${a.d}')
    })

    test('a Gradle script', () => {
      const text = save([
        "include '**/*.java' // it's project(':old')",
        'exclude ~/generated\\/*/',
        "def base = 'shop'",
        "/* systemProperty 'a.b', '0' */",
        'test {',
        "  url 'https://example.com'; systemProperty 'a.b',",
        '    "$base.steps"',
        "  args = ['-g', base + '.hooks', System.getenv('A') ?: 'b', compute()]",
        '}',
      ])
      const script = flattenDirectives(readGradleScript(open({ 'build.gradle': text }), 'build.gradle'))

      assert.deepEqual(
        script.map(({ range, name, values }) => [range.line, name, ...values].join(' ')),
        [
          '1 include **/*.java',
          '2 exclude',
          '3 base shop',
          '5 test',
          '6 url https://example.com',
          '6 systemProperty a.b shop.steps',
          '8 args -g shop.hooks b $(…)',
        ],
      )
    })

    test('go.mod', () => {
      const text = save([
        'module "example.com/shop" // ours',
        '// require a v9.0.0',
        'require (',
        '\ta v0.1.0 // was v0.9.0',
        '\tb v0.2.0',
        ')',
        'exclude a v0.3.0',
        'replace a => ../a',
        'replace b => c v0.4.0',
      ])
      const { path, versions } = readGoModule(open({ 'go.mod': text }), 'go.mod')

      assert.deepEqual([path, Object.fromEntries(versions)], ['example.com/shop', { a: 'v0.1.0', b: 'v0.4.0' }])
    })

    test('a Gemfile.lock', () => {
      const lock = save(['GEM', '  specs:', '    b (1.0)', '      a (2.0)', '    a (3.2.0)'])

      assert.deepEqual(Object.fromEntries(parseGemLock(open({ lock }).textOf('lock'))), {
        a: { version: '3.2.0', dependencies: [], source: { kind: 'GEM' } },
        b: { version: '1.0', dependencies: ['a'], source: { kind: 'GEM' } },
      })
    })

    const LISTS = [
      ['requirements.txt', ['# a-b==1.0', 'x-a-b==1.0', 'A_B[toml] >= 2.1, <3  # a-b==1.0'], '>='],
      ['pyproject.toml', ['[tool.tox]', 'legacy_tox_ini = """', '[testenv]', 'deps = a-b>=2.1"""'], '>='],
      ['setup.cfg', ['[options.extras_require]', 'test =', '  x', '  a-b<2.1'], '<'],
      ['tox.ini', ['[testenv]', 'deps =', '  py39: a-b==2.1'], '=='],
      ['environment.yml', ['dependencies:', '  - pip:', '    - a-b==2.1'], '=='],
      ['requirements/test.in', ['a-b @ git+https://example.com/x/a-b.git@v2.1'], '=='],
      ['Pipfile', ['[dev-packages]', '# a-b = "==1.0"', 'a-b = "==2.1"'], '=='],
      ['pyproject.toml', ['[project]', 'description = "a-b==1.0"', 'dependencies = ["a-b~=2.1"]'], '~='],
      ['pyproject.toml', ['[dependency-groups]', 'test = ["a-b==2.1", { include-group = "x" }]'], '=='],
      ['pyproject.toml', ['[tool.poetry.group.dev.dependencies]', 'a-b = { version = "^2.1" }'], '^'],
      ['pyproject.toml', ['[tool.poetry.dependencies]', 'a-b = "2.1"'], '=='],
    ]
    for (const [file, lines, operator] of LISTS) {
      test(`${file} with ${lines.at(-1)}`, () => {
        const found = findRequirements(open({ [file]: save(lines) }), [file], 'a-b')
        assert.deepEqual(
          found.map(({ constraints }) => constraints[0]),
          [{ operator, version: '2.1' }],
        )
      })
    }
  })
}

describe('a manifest that does not parse gives a problem, and no exception', () => {
  const BROKEN = [
    ['a.toml', readToml, 'a = 1\nb = [\n= 2', 3],
    ['a.xml', readXml, '<a>\n<b></a>', 2],
    ['prolog.xml', readXml, '<?xml version="1.0"?>\n<!DOCTYPE a [\n]>\n<a></b>', 4],
    ['ampersand.xml', readXml, '<a>\nb & c</a>', 2],
    ['later.properties', readProperties, '# C:\\users\na=C:\\\\users\nb=C:\\users', 3],
    ['deep.xml', readXml, `${'<a>'.repeat(20_000)}${'</a>'.repeat(20_000)}`, 1],
    ['a.properties', readProperties, 'a=\\uZZ', 1],
  ]
  for (const [file, read, text, line] of BROKEN) {
    test(file, () => {
      const { problem } = read(open({ [file]: text }), file)

      assert.deepEqual([problem.range.file, problem.range.line], [file, line])
      assert.match(problem.message, /^This config cannot be parsed: .+\.$/)
    })
  }
})

describe('legal XML is read', () => {
  const LEGAL = {
    'names that JavaScript reserves': ['', '<constructor prototype="a"/><x:prototype xmlns:x="u">b</x:prototype>'],
    'an external entity': ['<!DOCTYPE project [<!ENTITY more SYSTEM "more.xml">]>', ''],
    'a parameter entity': ['<!DOCTYPE project [<!-- it\'s ]> --><!ENTITY % a "]>">]>', ''],
    'an entity with a long name': [
      '<!DOCTYPE project [<!ENTITY the-version.of.the.whole.shop "1">]>',
      '&the-version.of.the.whole.shop;',
    ],
    'an instruction with an apostrophe': ['', "<?m2e don't run?>"],
    'an instruction that opens in a comment': ['', '<!-- <?a --><![CDATA[<?b]]>'],
  }
  for (const [title, [prolog, body]] of Object.entries(LEGAL)) {
    test(`with ${title}`, () => {
      const text = `${prolog}<project>${body}<item key="a">b &amp; c</item><?end?></project>`
      const { content, problem } = readXml(open({ 'a.xml': text }), 'a.xml')

      assert.equal(problem, undefined)
      assert.deepEqual(findElements(content, 'item'), [
        { name: 'item', attributes: { key: 'a' }, text: 'b & c', children: [] },
      ])
    })
  }
})
