import assert from 'node:assert/strict'
import { join } from 'node:path'
import { describe, test } from 'node:test'
import { verdicts } from '../support/families.js'
import { repository } from '../support/git.js'
import { atHome } from '../support/home.js'
import {
  classFile,
  coordinates,
  dependencies,
  dependency,
  given,
  gradleCache,
  jar,
  managed,
  mavenRepository,
  pom,
} from '../support/jars.js'
import { CUCUMBER, shop, shopPom, shopScript, stepsJar } from '../support/jvm-shop.js'
import { brief, contentsOf, project, write } from '../support/project.js'
import { check, fix } from '../support/source.js'

const checkAt = (installed, files, env) => atHome(project(installed), () => check({ cwd: project(files) }), env)

/** Each version of the library has the one step that names it, so the verdicts tell which was read. */
const STEPS = ['a cart', 'version one', 'version two']
const [FIRST, SECOND, NONE, UNREAD] = ['..U', '.U.', '.UU', '.??']
const ONE = { jar: stepsJar('Steps', 'version one') }
const TWO = { jar: stepsJar('Steps', 'version two') }
const EMPTY = jar({})

const needing = (...items) => ({ jar: EMPTY, parts: [dependencies(...items)] })
const onlyPom = (...parts) => ({ parts: ['<packaging>pom</packaging>', ...parts] })
const parent = (name) => `<parent>${coordinates(name)}</parent>`
const property = (value) => `<properties><kit.version>${value}</kit.version></properties>`
const bom = (name) => managed(dependency(name, '<type>pom</type><scope>import</scope>'))
const hole = (name) => `\${${name}}`

/** No name here but that of `common-steps` speaks of steps. */
const INSTALLED = {
  'com.shop:kit:1': { ...ONE, tests: TWO.jar, 'test-fixtures': TWO.jar },
  'com.shop:kit:2': TWO,
  'com.shop:common-steps:1': ONE,
  'com.shop:base:1': needing('com.shop:kit:1'),
  'com.shop:base:2': needing('com.shop:kit:2'),
  'com.shop:outer:1': needing('com.shop:base:2'),
  'com.shop:private:1': needing(dependency('com.shop:kit:1', '<scope>test</scope>')),
  'com.shop:optional:1': needing(dependency('com.shop:kit:1', '<optional>true</optional>')),
  'com.shop:circle:1': needing('com.shop:circle:1', 'com.shop:kit:1'),
  'com.shop:bom:2': onlyPom(managed(`com.shop:kit:${hole('project.version')}`)),
  'com.shop:bom-circle:1': onlyPom(bom('com.shop:bom-circle:1')),
  'com.shop:family:1': onlyPom(property(1), managed(`com.shop:kit:${hole('kit.version')}`)),
  'com.shop:bringer:1': onlyPom(dependencies('com.shop:kit:2')),
  'com.shop:heir:1': { jar: EMPTY, parts: [parent('com.shop:family:1'), dependencies('com.shop:kit')] },
  'com.shop:moved:2': {
    parts: ['<distributionManagement><relocation><artifactId>kit</artifactId></relocation></distributionManagement>'],
  },
  'com.shop:loose:1': { jar: EMPTY, parts: ['<name>Bj&oslash;rn</name>', dependencies('com.shop:kit:1')] },
  'com.shop:all-steps:1': needing('com.shop:absent:1'),
}

function testClassPaths(title, installed, buildFile, cases) {
  describe(title, () => {
    for (const [name, [expected, build, files]] of Object.entries(cases)) {
      test(name, async () => {
        const report = await checkAt(installed, { ...shop(STEPS), [buildFile]: build, ...files })
        assert.equal(verdicts(report, STEPS), expected)
      })
    }
  })
}

const byProperty = `com.shop:kit:${hole('kit.version')}`
const excluding = '<exclusions><exclusion><groupId>*</groupId><artifactId>kit</artifactId></exclusion></exclusions>'
const profile = (content) => `<profiles><profile><id>next</id>${content}</profile></profiles>`
const system = (path) => dependency('com.shop:common-steps:9', `<scope>system</scope><systemPath>${path}</systemPath>`)

testClassPaths("the class path from Maven's local repository", mavenRepository(INSTALLED), 'pom.xml', {
  'a library that is named for steps': [FIRST, shopPom(['com.shop:common-steps:1'])],
  'a library whose name says nothing': [SECOND, shopPom(['com.shop:kit:2'])],
  'no library': [NONE, shopPom([])],
  'a version in a property': [SECOND, shopPom([byProperty], property(2))],
  'a property in .mvn': [FIRST, shopPom([byProperty], property(2)), { '.mvn/maven.config': '-Dkit.version=1\n' }],
  'a range of one version': [FIRST, shopPom(['com.shop:kit:[1]'])],
  'a managed version': [SECOND, shopPom(['com.shop:kit'], managed('com.shop:kit:2'))],
  'a BOM': [SECOND, shopPom(['com.shop:kit'], bom('com.shop:bom:2'))],
  'a BOM that imports itself': [FIRST, shopPom(['com.shop:base:1'], bom('com.shop:bom-circle:1'))],
  'an installed parent': [FIRST, shopPom(['com.shop:kit'], parent('com.shop:family:1'))],
  "a parent's property, overridden": [SECOND, shopPom(['com.shop:kit'], parent('com.shop:family:1'), property(2))],
  "a parent's dependency": [SECOND, shopPom([], parent('com.shop:bringer:1'))],
  'a dependency of the type pom': [SECOND, shopPom([dependency('com.shop:bringer:1', '<type>pom</type>')])],
  'a classifier': [SECOND, shopPom([dependency('com.shop:kit:1', '<classifier>tests</classifier>')])],
  'a test jar': [SECOND, shopPom([dependency('com.shop:kit:1', '<type>test-jar</type>')])],
  'a library that has moved': [SECOND, shopPom(['com.shop:moved:2'])],
  'a transitive library': [SECOND, shopPom(['com.shop:outer:1'])],
  "a version from a library's parent": [FIRST, shopPom(['com.shop:heir:1'])],
  'a pom that is not strictly XML': [FIRST, shopPom(['com.shop:loose:1'])],
  'the nearer of two versions': [FIRST, shopPom(['com.shop:outer:1', 'com.shop:circle:1'])],
  'a managed transitive version': [SECOND, shopPom(['com.shop:base:1'], bom('com.shop:bom:2'))],
  'an exclusion': [NONE, shopPom([dependency('com.shop:outer:1', excluding)])],
  "a library's test and optional dependencies": [NONE, shopPom(['com.shop:private:1', 'com.shop:optional:1'])],
  'a library of a profile': [FIRST, shopPom([], profile(dependencies('com.shop:kit:1')))],
  'the system scope': [SECOND, shopPom([system(`${hole('basedir')}/lib/a.jar`)]), { 'lib/a.jar': TWO.jar }],
  'a module of the build, and not its installed copy': [
    FIRST,
    shopPom(['com.shop:base:2']),
    { 'base/pom.xml': pom('com.shop:base:2', dependencies('com.shop:kit:1')) },
  ],

  'a version that is not installed': [UNREAD, shopPom(['com.shop:kit:3'])],
  'a range': [UNREAD, shopPom(['com.shop:kit:[1,3)'])],
  'a version that a profile changes': [UNREAD, shopPom([byProperty], property(1), profile(property(2)))],
  'a version that a command changes': [
    UNREAD,
    shopPom([byProperty], property(1)),
    { Makefile: 'test:\n\tmvn test -Dkit.version=2\n' },
  ],
  'a BOM that is not installed': [UNREAD, shopPom(['com.shop:base:1'], bom('com.shop:bom:9'))],
  'a library of steps that lacks a part': [UNREAD, shopPom(['com.shop:all-steps:1'])],
  'a system path that leads nowhere': [UNREAD, shopPom([system('/nowhere/a.jar')])],
  'a missing library that gives no reason for doubt': [FIRST, shopPom(['com.shop:kit:1', 'org.json:json:1'])],
})

const uses = (notation, block = '') => `testImplementation(${notation})${block && ` { ${block} }`}`
const CATALOG = {
  'gradle/libs.versions.toml': `
    [versions]
    kit = { strictly = "2" }
    [libraries]
    shop-kit = { module = "com.shop:kit", version.ref = "kit" }
    old-kit = "com.shop:kit:1"
    [bundles]
    shop = ["shop-kit"]`,
}
const LIBS = { 'libs/kit-1.jar': ONE.jar, 'libs/kit-2.jar': TWO.jar }
const FLAT = 'repositories { flatDir { dirs "libs" } }\n'

testClassPaths("the class path from Gradle's cache", gradleCache(INSTALLED), 'build.gradle', {
  'a string': [FIRST, shopScript("testImplementation 'com.shop:common-steps:1'")],
  'a property': [SECOND, shopScript(uses('"com.shop:kit:$kit"')), { 'gradle.properties': 'kit=2\n' }],
  "Groovy's long form": [SECOND, shopScript(uses("group: 'com.shop', name: 'kit', version: '1', classifier: 'tests'"))],
  "Kotlin's long form": [SECOND, shopScript(uses('group = "com.shop", name = "kit", version = "2"'))],
  'a classifier': [SECOND, shopScript(uses('"com.shop:kit:1:tests"'))],
  'test fixtures': [SECOND, shopScript(uses('testFixtures("com.shop:kit:1")'))],
  'a catalog': [SECOND, shopScript(uses('libs.shop.kit')), CATALOG],
  'a bundle': [SECOND, shopScript(uses('libs.bundles.shop')), CATALOG],
  "a variant of a catalog's entry": [
    SECOND,
    shopScript(uses('variantOf(libs.old.kit) { classifier("tests") }')),
    CATALOG,
  ],
  'a platform': [SECOND, shopScript(uses('platform("com.shop:bom:2")'), uses('"com.shop:kit"'))],
  'a constraint': [SECOND, shopScript(uses('"com.shop:base:1"'), `constraints { ${uses('"com.shop:kit:2"')} }`)],
  'a constraint alone': [NONE, shopScript(`constraints { ${uses('"com.shop:kit:2"')} }`)],
  'the higher of two versions': [SECOND, shopScript(uses('"com.shop:kit:1"'), uses('"com.shop:outer:1"'))],
  'a strict version': [
    FIRST,
    shopScript(uses('"com.shop:kit"', 'version { strictly "1" }'), uses('"com.shop:base:2"')),
  ],
  'a lock file': [
    FIRST,
    shopScript(uses('"com.shop:kit:+"')),
    { 'gradle.lockfile': 'com.shop:kit:1=testCompileClasspath,testRuntimeClasspath\nempty=\n' },
  ],
  'an exclusion': [NONE, shopScript(uses('"com.shop:outer:1"', "exclude module: 'kit'"))],
  'an exclusion on only one way': [
    SECOND,
    shopScript(uses('"com.shop:base:2"', 'transitive = false'), uses('"com.shop:outer:1"')),
  ],
  "another project's library": [
    FIRST,
    shopScript(uses('project(":support")')),
    { 'support/build.gradle': 'dependencies { api "com.shop:kit:1" }\n' },
  ],
  'files()': [SECOND, shopScript(uses('files("$rootDir/libs/kit-2.jar")')), LIBS],
  'fileTree()': [FIRST, shopScript(uses("fileTree(dir: 'libs', include: ['*-1.jar'])")), LIBS],
  'fileTree() with a block': [SECOND, shopScript(uses('fileTree("libs") { exclude("*-1.jar") }')), LIBS],
  'a flat directory': [SECOND, FLAT + shopScript(uses("name: 'kit-2', ext: 'jar'")), LIBS],
  'a flat directory and a version': [FIRST, FLAT + shopScript(uses('":kit:1"')), LIBS],

  'a dynamic version': [UNREAD, shopScript(uses('"com.shop:kit:1.+"'))],
  'a computed version': [UNREAD, shopScript(uses(`"com.shop:kit:${hole('Versions.find()')}"`))],
  'a resolution strategy': [
    UNREAD,
    `${shopScript(uses('"com.shop:kit:1"'))}configurations.all { resolutionStrategy.force "com.shop:kit:2" }`,
  ],
  'two versions under a condition': [
    UNREAD,
    shopScript(`if (next) { ${uses('"com.shop:kit:2"')} } else { ${uses('"com.shop:kit:1"')} }`),
  ],
  'a jar of steps that is not there': [UNREAD, shopScript(uses('files("libs/cart-steps.jar")'))],
})

describe('the repository is found', () => {
  const maven = { ...shop(STEPS), 'pom.xml': shopPom(['com.shop:kit:1']) }
  const gradle = { ...shop(STEPS), 'build.gradle': shopScript(uses('"com.shop:kit:1"')) }
  const settings = `<settings><localRepository>${hole('user.home')}/other</localRepository></settings>`
  const other = mavenRepository(INSTALLED, 'other')

  const CASES = {
    'by settings.xml': [{ ...other, '.m2/settings.xml': settings }, maven],
    'by the settings that .mvn names': [other, { ...maven, '.mvn/maven.config': '-s\nci.xml\n', 'ci.xml': settings }],
    'by .mvn, in the project': [{}, { ...maven, ...other, '.mvn/jvm.config': '-Dmaven.repo.local=other\n' }],
    "by the project's command": [{}, { ...maven, ...other, Makefile: 'test:\n\tmvn -Dmaven.repo.local=other test\n' }],
    'by MAVEN_OPTS': [{}, maven, { MAVEN_OPTS: `-Dmaven.repo.local=${join(project(other), 'other')}` }],
    'by GRADLE_USER_HOME': [{}, gradle, { GRADLE_USER_HOME: project(gradleCache(INSTALLED, '.')) }],
    'by mavenLocal()': [
      mavenRepository(INSTALLED),
      { ...gradle, 'settings.gradle': 'dependencyResolutionManagement { repositories { mavenLocal() } }' },
    ],
  }
  for (const [title, setUp] of Object.entries(CASES))
    test(title, async () => assert.equal(verdicts(await checkAt(...setUp), STEPS), FIRST))
})

describe('the classes of a jar', () => {
  const NAME = 'com.shop.common.Steps'
  const type = (elements) => ({
    name: 'colour',
    annotations: [{ type: 'io.cucumber.java.ParameterType', ...elements }],
  })

  function checkJar(steps, classes, { glue, files, cucumber = CUCUMBER, needs = [CUCUMBER] } = {}) {
    const installed = mavenRepository({ 'com.shop:kit:1': { jar: jar(classes), parts: [dependencies(...needs)] } })
    const build = pom('com.shop:till:1', dependencies('com.shop:kit:1', cucumber))
    return checkAt(installed, { ...shop(steps, glue), 'pom.xml': build, ...files })
  }

  const repeated = {
    type: 'io.cucumber.java.en.When$Whens',
    value: ['a box', 'a bag'].map((value) => ({ type: 'io.cucumber.java.en.When', value })),
  }
  const CASES = {
    'expressions and regexes': [
      ['3 pears', '4 plums', 'x plums'],
      '..U',
      [given('{int} pear(s)'), given('^\\d+ plums$')],
    ],
    'another language': [['ein Korb'], '.', [given('ein Korb', 'io.cucumber.java.ru.Допустим')]],
    'repeated annotations': [['a box', 'a bag', 'a tin'], '..U', [{ annotations: [repeated] }]],
    "another library's annotation": [['a box', 'a bag'], '.U', [given('a box'), given('a bag', 'org.other.en.Given')]],
    'a type by its method': [['red', 'pink'], '.U', [type({ value: 'red|blue' }), given('{colour}')]],
    'a type by its name': [['red', 'pink'], '.U', [type({ value: 'red|blue', name: 'hue' }), given('{hue}')]],
    'a bridge method': [['a box'], '.', [given('a box'), { ...given('a box'), access: 0x41 }]],
    'a method that is not public': [['a box'], 'U', [{ ...given('a box'), access: 0 }]],
    'an abstract class': [['a box'], 'U', classFile(NAME, [given('a box')], { access: 0x401 })],
    'a step that the project matches too': [['a cart', 'a box'], 'A.', [given('a {word}')]],
    lambdas: [
      ['a box', 'some lambda'],
      '.?',
      classFile(NAME, [given('a box')], { interfaces: ['io.cucumber.java8.En'] }),
    ],
  }
  for (const [title, [steps, expected, content]] of Object.entries(CASES)) {
    test(title, async () => {
      const report = await checkJar(steps, { [NAME]: content })
      assert.equal(verdicts(report, steps), expected)
      assert.deepEqual(
        brief(report).filter((finding) => !/-step |^unused-definition src/.test(finding)),
        [],
      )
    })
  }

  test('the old package has regexes without anchors', async () => {
    const classes = { [NAME]: [given('(\\d+) pears', 'cucumber.api.java.en.Given')] }
    const steps = ['3 pears or more', 'x pears']
    assert.equal(verdicts(await checkJar(steps, classes, { cucumber: 'info.cukes:cucumber-java:1.2.5' }), steps), '.U')
  })

  test('only the glue packages count, and a package that only the jar has is no longer in doubt', async () => {
    const classes = { 'org.vendor.web.Steps': [given('a box')], 'org.vendor.webs.Steps': [given('a bag')] }
    const report = await checkJar(['a cart', 'a box', 'a bag'], classes, { glue: ['com.shop', 'org.vendor.web'] })
    assert.deepEqual(brief(report), ['undefined-step src/test/resources/cart.feature:5'])
  })

  test('without glue, a jar is read whole if it uses Cucumber, and otherwise by the names of its classes', async () => {
    const classes = { 'org.vendor.Web': [given('a box')], 'org.vendor.MailSteps': [given('a bag')] }
    const steps = ['a box', 'a bag']
    assert.equal(verdicts(await checkJar(steps, classes, { glue: [] }), steps), '..')
    assert.equal(verdicts(await checkJar(steps, classes, { glue: [], needs: [] }), steps), 'U.')
  })

  test("a jar's parameter type serves the project's own pattern, even if no step uses it", async () => {
    const files = {
      'src/test/java/com/shop/More.java':
        'package com.shop;\npublic class More { @io.cucumber.java.en.Given("{colour}") public void a(String s) {} }',
    }
    const report = await checkJar(['a cart'], { [NAME]: [type({ value: 'red' })] }, { files })
    assert.deepEqual(brief(report), ['unused-definition src/test/java/com/shop/More.java:2'])
  })

  test("the project's source hides a class of the same name", async () => {
    const classes = { 'com.shop.till.CartSteps': [given('a cart'), given('a deleted step')] }
    const report = await checkJar(['a cart', 'a deleted step'], classes)
    assert.deepEqual(brief(report), ['undefined-step src/test/resources/cart.feature:4'])
  })

  test('a duplicate is reported in the project, and never in the jar', async () => {
    const classes = { [NAME]: [given('a cart'), given('a box'), given('a box')] }
    const { findings } = await checkJar(['a cart', 'a box'], classes)

    assert.deepEqual(brief({ findings }), [
      'duplicate-definition src/test/java/com/shop/till/CartSteps.java:3',
      'duplicate-definition src/test/resources/junit-platform.properties:1',
    ])
    assert.equal(findings[0].related[0].file, '~/.m2/repository/com/shop/kit/1/kit-1.jar!/com/shop/common/Steps.class')
  })
})

test('a glue package stays in doubt while a library of its owner is missing', async () => {
  const installed = mavenRepository({ 'org.vendor:web:1': { jar: jar({ 'org.vendor.glue.Web': [given('a box')] }) } })
  const files = {
    ...shop(['a cart', 'a box', 'some mail'], ['com.shop', 'org.vendor.glue']),
    'pom.xml': shopPom(['org.vendor:web:1', 'org.vendor:mail:1']),
  }
  const { findings } = await checkAt(installed, files)

  assert.deepEqual(brief({ findings }), ['unverified-step src/test/resources/cart.feature:5'])
  assert.match(
    findings[0].message,
    /the library org.vendor:mail may define steps, and is not installed. Run `mvn test-compile`/,
  )
})

test('a glue package that only a local jar has is not taken for a stale one', async () => {
  const files = {
    ...shop(['a cart', 'version one'], ['com.shop.till', 'com.shop.common']),
    'build.gradle': shopScript(uses('fileTree("libs")')),
    'libs/a.jar': ONE.jar,
  }
  assert.deepEqual(brief(await checkAt({}, files)), [])
})

test("a generated runner may add any package of its makers' library", async () => {
  const plugin = `<plugin>${coordinates('org.vendor:runners:1')}<configuration><glues>com.shop</glues></configuration></plugin>`
  const files = {
    ...shop(STEPS),
    'src/test/java/com/shop/till/RunTest.java': null,
    'pom.xml': shopPom(['org.vendor:lib:1'], `<build><plugins>${plugin}</plugins></build>`),
  }
  const installed = mavenRepository({ 'org.vendor:lib:1': { jar: jar({ 'org.vendor.Web': [given('version one')] }) } })

  assert.equal(verdicts(await checkAt({}, files), STEPS), UNREAD)
  assert.equal(verdicts(await checkAt(installed, files), STEPS), FIRST)
})

test("a library's source in tests.pattern ends the doubt about its lambdas", async () => {
  const files = {
    ...shop(STEPS),
    'build.gradle': shopScript(uses('files("a.jar")')),
    'a.jar': jar({ 'com.shop.Lambdas': classFile('com.shop.Lambdas', [], { interfaces: ['io.cucumber.java8.En'] }) }),
  }
  const withSource = {
    ...files,
    'vendor/Lambdas.java':
      'package com.shop;\nclass Lambdas implements io.cucumber.java8.En { Lambdas() { Given("version one", () -> {}); } }',
    'spec-sync.config.json': { tests: { pattern: ['src/test/java/**/*.java', 'vendor/*.java'] } },
  }

  assert.equal(verdicts(await checkAt({}, files), STEPS), UNREAD)
  assert.equal(verdicts(await checkAt({}, withSource), STEPS), FIRST)
})

test("the runner's messages settle the lambdas of a jar, although the project has classes in the same package", async () => {
  const recorded = (source, className) => {
    const sourceReference = { javaStackTraceElement: { className, fileName: 'Unknown', methodName: '<init>' } }
    return `${JSON.stringify({ stepDefinition: { pattern: { source, type: 'CUCUMBER_EXPRESSION' }, sourceReference } })}\n`
  }
  const files = {
    ...shop(STEPS),
    'build.gradle': shopScript(uses('files("a.jar")')),
    'a.jar': jar({ 'com.shop.Lambdas': classFile('com.shop.Lambdas', [], { interfaces: ['io.cucumber.java8.En'] }) }),
    'run.ndjson': recorded('version one', 'com.shop.Lambdas') + recorded('version two', 'com.shop.Deleted'),
    'spec-sync.config.json': { tests: { definitions: 'run.ndjson' } },
  }
  assert.equal(verdicts(await checkAt({}, files), STEPS), FIRST)
})

test('two builds of a snapshot leave it open which one is loaded', async () => {
  const installed = {
    ...gradleCache({ 'com.shop:kit:1-SNAPSHOT': ONE }),
    ...gradleCache({ 'com.shop:kit:1-SNAPSHOT': TWO }),
  }
  const report = await checkAt(installed, {
    ...shop(STEPS),
    'build.gradle': shopScript(uses('"com.shop:kit:1-SNAPSHOT"')),
  })
  assert.equal(verdicts(report, STEPS), UNREAD)
})

test('no jar is opened where the project defines all of its steps', async () => {
  const installed = mavenRepository({ 'com.shop:kit:1': { jar: Buffer.from('damaged') } })
  const build = { 'pom.xml': shopPom(['com.shop:kit:1']) }

  assert.deepEqual(brief(await checkAt(installed, { ...shop(['a cart']), ...build })), [])
  assert.match(brief(await checkAt(installed, { ...shop(STEPS), ...build }))[0], /^unreadable-library/)
})

test('a change of version, or of a local jar, that loses a step is a new error', async () => {
  const steps = shop(['a cart', 'version one'])
  const changes = [
    [{ 'pom.xml': shopPom(['com.shop:kit:1']) }, { 'pom.xml': shopPom(['com.shop:kit:2']) }],
    [{ 'build.gradle': shopScript(uses('files("a.jar")')), 'a.jar': ONE.jar }, { 'a.jar': TWO.jar }],
  ]

  for (const [before, after] of changes) {
    const cwd = write(repository({ ...steps, ...before }), after)
    const { findings } = await atHome(project(mavenRepository(INSTALLED)), () => check({ cwd, base: 'main' }))
    assert.deepEqual(
      findings.map((finding) => [finding.rule, finding.new]),
      [['undefined-step', true]],
    )
  }
})

test("fix writes a missing step into the project's own class", async () => {
  const files = { ...shop(STEPS), 'build.gradle': shopScript(uses('files("a.jar")')), 'a.jar': ONE.jar }
  const cwd = project(files)
  const before = contentsOf(cwd)

  await fix({ cwd })

  const changed = Object.entries(contentsOf(cwd)).filter(([file, text]) => before[file] !== text)
  assert.equal(changed.length, 1)
  assert.match(changed[0].join('\n'), /^src.test.java.com.shop.till.\w+\.java\n.*@Given\("version two"\)/s)
})
