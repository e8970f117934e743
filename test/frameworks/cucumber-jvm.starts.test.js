import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { checked } from '../support/project.js'

const FEATURE = 'src/test/resources/features/cart.feature'
const SOURCES = 'src/test/java'

/** Only "a cart" is defined in the package `shop`, and "a box" in `other`. */
const TEXT = `Feature: Cart
  @smoke
  Scenario: Quick
    Given a cart
    And a quick step
  @wip
  Scenario: Draft
    Given a draft step
  Scenario: Plain
    Given a box
    And a plain step
`
const LINES = { 4: 'cart', 5: 'quick', 8: 'draft', 10: 'box', 11: 'plain' }
const ALL = 'quick draft box plain'
const NOT_WIP = 'quick box plain'

const steps = (name, pattern, home = 'io.cucumber.java') =>
  `package ${name};\nimport ${home}.en.Given;\npublic class Steps { @Given("${pattern}") public void a() {} }\n`

const BASE = {
  [FEATURE]: TEXT,
  [`${SOURCES}/shop/Steps.java`]: steps('shop', 'a cart'),
  [`${SOURCES}/other/Steps.java`]: steps('other', 'a box'),
}

const dependency = (coordinates) => {
  const [group, artifact, version = '1'] = coordinates.split(':')
  return `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version></dependency>`
}
const pom = (body = '', dependencies = ['io.cucumber:cucumber-java:7.20.1']) => ({
  'pom.xml': `<project><dependencies>${dependencies.map(dependency).join('')}</dependencies>${body}</project>`,
})
const plugin = (name, configuration) =>
  `<build><plugins><plugin><groupId>org.tools</groupId><artifactId>${name}</artifactId><configuration>${configuration}</configuration></plugin></plugins></build>`
const surefire = (configuration) => plugin('maven-surefire-plugin', configuration)
const profile = (body) => `<profiles><profile><id>ci</id>${body}</profile></profiles>`
const tagsProperty = (tags) =>
  `<systemPropertyVariables><cucumber.filter.tags>${tags}</cucumber.filter.tags></systemPropertyVariables>`
const workflow = (command) => ({
  '.github/workflows/ci.yml': `on: push\njobs:\n  test:\n    steps:\n      - run: ${command}\n`,
})

const source = (name, code) => ({
  [`${SOURCES}/run/${name}.java`]: `package run;\nimport io.cucumber.junit.*;\n${code}\n`,
})
const classic = (options = '', name = 'RunTest', features = 'classpath:features', glue = '"shop"') =>
  source(
    name,
    `@RunWith(Cucumber.class) @CucumberOptions(features = "${features}", glue = ${glue}${options && `, ${options}`})\npublic class ${name} {}`,
  )
const suite = (annotations = '') =>
  source(
    'RunTest',
    `@Suite @IncludeEngines("cucumber") @SelectClasspathResource("features") ${annotations}\n@ConfigurationParameter(key = Constants.GLUE_PROPERTY_NAME, value = "shop")\npublic class RunTest {}`,
  )

/** Names the steps that are undefined. One that is unverified has a question mark, and an empty selection is a `!`. */
async function outcomeOf(files) {
  const { findings } = await checked({ ...BASE, ...files })
  const places = (rule) =>
    findings
      .filter((finding) => finding.rule === rule)
      .flatMap((finding) => [finding, ...finding.related])
      .filter(({ file }) => file.endsWith('.feature'))
  const has = (rule, line) => places(rule).some((place) => place.line === Number(line))

  const marked = Object.entries(LINES).flatMap(([line, name]) => {
    if (has('undefined-step', line)) return name
    return has('unverified-step', line) ? `${name}?` : []
  })
  const others = findings.filter(({ rule, severity }) => severity === 'error' && rule !== 'undefined-step')
  const isEmpty = findings.some(({ message }) => message.includes('were checked'))
  return [...marked, ...others.map(({ rule }) => rule), ...(isEmpty ? ['!'] : [])].join(' ')
}

function testOutcomes(title, cases) {
  describe(title, () => {
    for (const [name, [expected, ...parts]] of Object.entries(cases))
      test(name, async () => assert.equal(await outcomeOf(Object.assign({}, ...parts)), expected))
  })
}

testOutcomes('runner classes', {
  'no filter': [ALL, pom(), classic()],
  'old tags': [NOT_WIP, pom(), classic('tags = {"~@wip"}')],
  'a name': ['draft', pom(), classic('name = "^Dra"')],
  'a line': ['box plain', pom(), classic('', 'RunTest', `${FEATURE}:9`)],
  'a tag that no scenario has': [`${NOT_WIP} !`, pom(), classic('tags = {"@mine", "not @wip"}')],
  'a path that leads nowhere': [`${ALL} !`, pom(), classic('', 'RunTest', 'classpath:Features')],
  'a path in build output': [ALL, pom(), classic('', 'RunTest', 'target/test-classes/features')],
  'a runner for failed scenarios': [
    NOT_WIP,
    pom(),
    classic('tags = "not @wip"'),
    classic('', 'AgainTest', '@target/rerun.txt'),
  ],
  'options of a parent': [
    'quick draft plain',
    pom(),
    source('Base', '@CucumberOptions(glue = "shop") public abstract class Base extends AbstractTestNGCucumberTests {}'),
    source(
      'RunTest',
      '@CucumberOptions(features = "classpath:features", glue = "other") public class RunTest extends Base {}',
    ),
  ],
  'Quarkus scans the whole classpath': [
    'quick draft plain',
    pom(),
    source('RunTest', 'public class RunTest extends CucumberQuarkusTest {}'),
  ],
  'a call of the command line': [
    NOT_WIP,
    pom(),
    source(
      'Go',
      'import io.cucumber.core.cli.Main;\nclass Go { void go() { Main.run(new String[] {"-g", "shop", "-t", "not @wip"}); } }',
    ),
  ],
  "JUnit's tag expressions": ['quick draft', pom(), suite('@IncludeTags({"smoke & !wip", "wip"})')],
  'a suite does not read cucumber.properties': [
    ALL,
    pom(),
    suite(),
    { 'src/test/resources/cucumber.properties': 'cucumber.filter.tags=@smoke' },
  ],
  'unless it names the file': [
    'quick',
    pom(),
    suite('@ConfigurationParametersResource("cucumber.properties")'),
    { 'src/test/resources/cucumber.properties': 'cucumber.filter.tags=@smoke' },
  ],
})

testOutcomes('Maven', {
  'a system property overrides the annotation': [
    NOT_WIP,
    pom(surefire(tagsProperty('not &#64;wip'))),
    classic('tags = "@smoke"'),
  ],
  'a property that is only handed on': ['quick', pom(surefire(tagsProperty('${tags}'))), classic('tags = "@smoke"')],
  'the old options in an argLine': [
    NOT_WIP,
    pom(surefire('<argLine>-ea -Dcucumber.options="--tags ~@wip"</argLine>')),
    classic(),
  ],
  'groups filter a suite': [NOT_WIP, pom(surefire('<groups>!wip</groups>')), suite()],
  'groups do not filter JUnit 4': [ALL, pom(surefire('<groups>!wip</groups>')), classic()],
  "a profile's tags hide nothing": [ALL, pom(profile(surefire(tagsProperty('@smoke')))), classic()],
  'a profile adds to a narrow default': [
    'quick draft',
    pom(surefire(tagsProperty('@smoke')) + profile(surefire(tagsProperty('@wip')))),
    classic(),
  ],
  'a class that the includes leave out': [
    'quick',
    pom(surefire('<includes><include>**/Smoke*.java</include></includes>')),
    classic('tags = "@smoke"', 'SmokeRunner'),
    classic('', 'RunTest'),
  ],
  'a class for the IDE': [NOT_WIP, pom(), classic('tags = "not @wip"'), classic('tags = "@wip"', 'Scratch')],
  'the only class, whatever its name': [ALL, pom(), classic('', 'Runner')],
  "a parent's settings": [
    NOT_WIP,
    pom('<parent><artifactId>base</artifactId><relativePath>base</relativePath></parent>'),
    {
      'base/pom.xml': `<project><artifactId>base</artifactId>${surefire('<excludedGroups>wip</excludedGroups>')}</project>`,
    },
    suite(),
  ],
  "TestNG's parameters": [
    NOT_WIP,
    pom(surefire('<suiteXmlFiles><suiteXmlFile>testng.xml</suiteXmlFile></suiteXmlFiles>')),
    {
      'testng.xml':
        '<suite><test><parameter name="cucumber.filter.tags" value="not @wip"/><classes><class name="run.Go"/></classes></test></suite>',
    },
    classic('', 'Go'),
  ],
  'the exec plugin': [
    ALL,
    pom(
      plugin(
        'exec-maven-plugin',
        '<mainClass>io.cucumber.core.cli.Main</mainClass><arguments><argument>--glue</argument><argument>shop</argument></arguments>',
      ),
    ),
  ],
  'generated runners': [ALL, pom(plugin('runner-maven-plugin', '<glue><package>shop</package></glue>'))],
  "the generator's own library": [
    'quick? draft? box plain?',
    pom(plugin('runner-maven-plugin', '<glue><package>shop</package></glue>'), ['org.tools:runtime']),
  ],
  'a template is no broken pom': [ALL, { 'pom.xml': '<project>\n#if($a && $b)\n<a/>\n#end\n</project>' }, classic()],
})

testOutcomes('Gradle', {
  'a task in Kotlin': [
    NOT_WIP,
    {
      'build.gradle.kts':
        'val home = "shop"\ntasks.register<JavaExec>("bdd") {\n  mainClass.set("io.cucumber.core.cli.Main")\n  args = listOf("--glue", home, "--tags", "not @wip")\n}\n',
    },
    classic('tags = "@mine"'),
  ],
  "a plugin's block": [NOT_WIP, { 'build.gradle': "cucumber {\n  glue = 'classpath:shop'\n  tags = 'not @wip'\n}\n" }],
  'excluded tags': [
    NOT_WIP,
    { 'build.gradle': "tasks.named('test') { useJUnitPlatform { excludeTags 'wip' } }\n" },
    suite(),
  ],
  'tags under a condition': [
    ALL,
    { 'build.gradle': "test {\n  if (quick) { systemProperty 'cucumber.filter.tags', '@smoke' }\n}\n" },
    suite(),
  ],
  "another task's tags hide nothing": [
    ALL,
    { 'build.gradle': "task smoke(type: Test) {\n  systemProperty 'cucumber.filter.tags', '@smoke'\n}\n" },
    suite(),
  ],
  'a module in a longer expression': [
    'draft box plain',
    { 'build.gradle': "dependencies { testImplementation(project(':core').sourceSets.test.output) }\n" },
    { 'core/build.gradle': '', 'core/src/test/java/shop/more/Steps.java': steps('shop.more', 'a quick step') },
    classic(),
  ],
  'another source set makes no duplicate': [
    ALL,
    { 'build.gradle': '', 'src/ui-test/java/shop/Steps.java': steps('shop', 'a cart') },
    classic(),
  ],
})

testOutcomes('commands', {
  'a workflow leaves drafts out': [
    NOT_WIP,
    pom(),
    classic(),
    workflow('./mvnw verify -Dcucumber.filter.tags="not @wip"'),
  ],
  'a workflow that runs a few hides nothing': [
    ALL,
    pom(),
    classic(),
    workflow('mvn test -Dcucumber.filter.tags=@smoke'),
  ],
  'computed tags may be any': [
    ALL,
    pom(),
    classic('tags = "@smoke"'),
    workflow('mvn test -Dcucumber.filter.tags=$TAGS'),
  ],
  'a workflow names a profile': [
    NOT_WIP,
    pom(profile(surefire(tagsProperty('not @wip')))),
    classic(),
    workflow('mvn test -Pci'),
  ],
  'exec:java': [ALL, pom(), workflow('mvn exec:java -Dexec.mainClass=io.cucumber.core.cli.Main -Dexec.args="-g shop"')],
  'a command of computed words shows nothing': [
    NOT_WIP,
    pom(),
    classic('tags = "not @wip"'),
    workflow('java io.cucumber.core.cli.Main $ARGS'),
  ],
  'the command line': [
    NOT_WIP,
    pom(),
    workflow('java -cp out io.cucumber.core.cli.Main -g shop -t "not @wip" src/test/resources'),
  ],
})

const withGlue = (glue) => classic('', 'RunTest', 'classpath:features', `{"shop", "other", ${glue}}`)
const BLIND = 'quick? draft? plain?'

testOutcomes('glue that is not at hand', {
  'a stale name': ['quick draft plain', pom(), withGlue('"hooks"')],
  'a name that a library may have': [BLIND, pom('', ['com.vendor:e2e-kit']), withGlue('"hooks"')],
  'a constant of a library': [BLIND, pom(), withGlue('Vendor.GLUE')],
  'steps in Groovy': [
    'draft? plain',
    pom(),
    withGlue('"hooks"'),
    { 'src/test/groovy/More.groovy': 'import static io.cucumber.groovy.EN.*\nGiven("draft") { step() }\n' },
    { [FEATURE]: TEXT.replace('a quick step', 'a cart').replace('a plain step', 'nothing is known') },
  ],
})

const oldSteps = (pattern) => ({ [`${SOURCES}/shop/Steps.java`]: steps('shop', pattern, 'cucumber.api.java') })
const catalog = (version) => ({
  'build.gradle': 'dependencies { testImplementation libs.cucumber.java }\n',
  'gradle/libs.versions.toml': `[versions]\nc = "${version}"\n[libraries]\ncucumber-java = { module = "io.cucumber:cucumber-java", version.ref = "c" }\n`,
})

testOutcomes('versions', {
  'version 2 matches the start of a step': [ALL, catalog('2.4.0'), classic(), oldSteps('a ca')],
  'version 4 matches the whole': [`cart ${ALL}`, catalog('4.8.1'), classic(), oldSteps('a ca')],
  'version 4 tells a regex by its brackets': [ALL, catalog('4.8.1'), classic(), oldSteps('a (?:c.+)')],
  'version 7 passes over a class that is not public': [
    `cart ${ALL}`,
    pom(),
    classic(),
    { [`${SOURCES}/shop/Steps.java`]: steps('shop', 'a cart').replace('public class', 'class') },
  ],
})

testOutcomes('names', {
  'a method hides no annotation and no type': [
    'draft box plain',
    pom(),
    classic(),
    {
      [`${SOURCES}/shop/More.java`]:
        'package shop;\nimport io.cucumber.java.en.*;\npublic class More { @And(Words.QUICK) public void Words() {} void And(String s) {} }\n',
      [`${SOURCES}/shop/Words.java`]: 'package shop;\nclass Words { static final String QUICK = "a quick step"; }\n',
    },
  ],
  'lambdas get their interface from a parent': [
    'draft box plain',
    pom(),
    classic(),
    {
      [`${SOURCES}/shop/Base.java`]: 'package shop;\npublic abstract class Base implements io.cucumber.java8.En {}\n',
      [`${SOURCES}/shop/More.java`]:
        'package shop;\npublic class More extends Base { public More() { And("a quick step", () -> {}); } }\n',
    },
  ],
})

test("Karate's features in a module with Cucumber are not taken", async () => {
  const karate = 'src/test/resources/features/api.feature'
  const { findings } = await checked({
    ...BASE,
    ...pom('', ['com.intuit.karate:karate-junit5']),
    ...classic(),
    [karate]: 'Feature: API\n  Scenario: Get\n    * def id = 1\n    When method get\n',
  })
  const blamed = findings.filter(({ rule }) => rule === 'undefined-step').map(({ file }) => file)
  assert.deepEqual([...new Set(blamed)], [FEATURE])
})

test('Android finds features among the assets', async () => {
  const { findings } = await checked({
    'build.gradle': '',
    'src/androidTest/assets/specs/cart.feature': TEXT,
    'src/androidTest/assets/drafts/cart.feature': TEXT,
    'src/androidTest/java/shop/Steps.java': steps('shop', 'a cart'),
    'src/androidTest/java/shop/Options.kt':
      'package shop\nimport io.cucumber.junit.CucumberOptions\n@CucumberOptions(features = ["specs"])\nclass Options\n',
  })
  const blamed = findings.filter(({ rule }) => rule === 'undefined-step').map(({ file }) => file)
  assert.deepEqual([...new Set(blamed)], ['src/androidTest/assets/specs/cart.feature'])
})

test('--suite takes the name of a folder with several suites, and that of a class which is merged with others', async () => {
  const runners = Array.from({ length: 13 }, (_, index) => classic('', `Run${index}Test`))
  const other = classic('', 'OtherTest', 'classpath:features', '"other"')
  const inModule = Object.entries(Object.assign({ ...BASE }, pom(), other, ...runners))
  const files = Object.fromEntries(inModule.map(([file, text]) => [`app/${file}`, text]))
  const namesFor = async (suite) => (await checked(files, { suite })).suites.map(({ name }) => name).sort()

  assert.deepEqual(await namesFor('app'), ['app:OtherTest', 'app:Run0Test'])
  assert.deepEqual(await namesFor('app:Run7Test'), ['app:Run0Test'])
  await assert.rejects(namesFor('app:Run99Test'), /Run99Test/)
})
