import { test } from 'node:test'
import { feature } from '../support/fixtures.js'
import { assertCured, testOutcomes } from '../support/outcomes.js'

const raw = String.raw
const JAVA = 'src/test/java/shop'
const STEPS = `${JAVA}/Steps.java`
const KOTLIN_STEPS = 'src/test/kotlin/shop/Steps.kt'
const IMPORTS = 'package shop;\nimport io.cucumber.java.*;\nimport io.cucumber.java.en.*;\n'
const CART = '@Given("a cart") public void cart() {}'
const TABLE = 'Given goods\n| name | price |\n| tea | 3 |'
const DOC_STRING = 'Given goods\n"""\ntea\n"""'

const COUNT = /^error argument-mismatch/
const TYPE = /^error argument-type/
const LOAD = /^error load-failure/
const UNMADE = /^error failing-step: Steps has no public constructor/

function pom(version = '7.20.1', ...others) {
  const dependencies = ['io.cucumber:cucumber-java', ...others].map((coordinates) => {
    const [group, artifact] = coordinates.split(':')
    return `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version></dependency>`
  })
  return { 'pom.xml': `<project><dependencies>${dependencies.join('')}</dependencies></project>` }
}

const runner = (body = '') => ({
  [`${JAVA}/RunTest.java`]: `${IMPORTS}import io.cucumber.junit.*;
@RunWith(Cucumber.class) @CucumberOptions(features = "src/test/resources", glue = "shop")
public class RunTest { ${body} }`,
})

const shop = (step, ...parts) =>
  Object.assign({ 'src/test/resources/cart.feature': feature([step]) }, pom(), runner(), ...parts)
const source = (name, code) => ({ [`${JAVA}/${name}.java`]: `${IMPORTS}${code}\n` })
const java = (step, body, ...parts) => shop(step, source('Steps', `public class Steps {\n${body}\n}`), ...parts)
const cart = (body, ...parts) => java('Given a cart', `${CART}\n${body}`, ...parts)
const kotlin = (step, code) => shop(step, { [KOTLIN_STEPS]: `${IMPORTS.replaceAll(';', '')}\n${code}\n` })
const inClass = (step, ...members) => kotlin(step, `class Steps {\n${members.join('\n')}\n}`)

const lambda = (step, code, parameters = '') =>
  shop(step, {
    [STEPS]: `package shop;\nimport io.cucumber.java8.En;\npublic class Steps implements En { public Steps(${parameters}) { ${code} } }`,
  })
const kotlinLambda = (step, code) =>
  shop(step, {
    [KOTLIN_STEPS]: `package shop\nimport io.cucumber.java8.En\nclass Steps : En {\ninit {\n${code}\n}\n}\n`,
  })
const old = (version, step, body) =>
  shop(step, pom(version), { [STEPS]: `package shop;\nimport cucumber.api.java.en.*;\npublic class Steps { ${body} }` })

/** Makes a project in which a step's text goes to a method with these parameters. */
const takes = (text, pattern, parameters, more = '', ...parts) =>
  java(`Given ${text}`, `@Given("${pattern}") public void a(${parameters}) {}\n${more}`, ...parts)
const goods = (step, parameters, more = '', ...parts) =>
  java(step, `@Given("goods") public void a(${parameters}) {}\npublic static class Item {}\n${more}`, ...parts)

testOutcomes('the number of arguments', {
  'too few parameters': [takes('3 cups', '{int} cups', ''), /gives 1 argument, but its definition takes 0/],
  'too many parameters': [takes('cups', 'cups', 'int n'), COUNT],
  'a table that is not taken': [goods(TABLE, ''), /with its table/],
  'a table that is missing': [goods('Given goods', 'DataTable table'), COUNT],
  'an inner group is no argument': [takes('big cups', '^((big|small) cups)$', 'String all')],
  'in version 2 it is one': [
    old('2.4.0', 'Given big cups', '@Given("^((big) cups)$") public void a(String a) {}'),
    COUNT,
  ],
  'a group that matches nothing is one': [takes('cups', '^(big )?cups$', 'String size')],
  'optional text and an escaped brace are none': [takes('{a} cups', raw`\\{a} cup(s)`, '')],
  'a possessive quantifier is none': [takes('33 cups', raw`^\\d++ cups$`, '')],
  'a lambda': [lambda('Given 3 cups', 'Given("{int} cups", () -> {});'), COUNT],
  'a Kotlin function': [inClass('Given 3 cups', '@Given("{int} cups")', 'fun a(n: Int, m: Int = 1) {}'), COUNT],
  'a Kotlin lambda': [kotlinLambda('Given 3 cups', 'Given("{int} cups") { a: Int, b: Int -> println(a) }'), COUNT],
  'the implicit parameter of a lambda': [kotlinLambda('Given 3 cups', 'Given("{int} cups") { println(it) }')],
})

const COLOUR = 'enum Colour { RED, BLUE }'
const TRANSFORMER = '@DefaultParameterTransformer public Object to(String text, Type type) { return null; }'

testOutcomes('conversion', {
  '{int} into a boxed Long': [takes('3', '{int}', 'Long n'), TYPE],
  '{int} into a primitive double': [takes('3', '{int}', 'double n')],
  '{int} into an Object': [takes('3', '{int}', 'Object n')],
  '{double} into a float': [takes('3.5', '{double}', 'float n'), TYPE],
  '{word} into an enum': [takes('RED', '{word}', 'Colour c', COLOUR), /\{word\} gives String/],
  '{} into an enum': [takes('RED', '{}', 'Colour c', COLOUR)],
  'an enum in the wrong case': [takes('red', '^(.*)$', 'Colour c', COLOUR), /Write one of RED, BLUE/],
  'an enum with a default transformer': [takes('red', '^(.*)$', 'Colour c', `${COLOUR}\n${TRANSFORMER}`)],
  'an enum with a parameter type of the same regex': [
    takes(
      'red',
      '^(red|blue)$',
      'Colour c',
      `${COLOUR} @ParameterType("red|blue") public Colour colour(String s) { return null; }`,
    ),
  ],
  "a parameter type's own class": [
    takes(
      'red',
      '{colour}',
      'String c',
      `${COLOUR} @ParameterType("red") public Colour colour(String s) { return null; }`,
    ),
    /\{colour\} gives Colour/,
  ],
  'a group that holds two others': [takes('big cups', '^((big) (cups))$', 'String all'), /holds several others/],
  'a leading zero': [takes('at 08', 'at {int}', 'int n'), /octal/],
  'an octal number': [takes('at 07', 'at {int}', 'int n')],
  'a number that is too great': [takes('at 3000000000', raw`^at (\\d+)$`, 'int n'), /out of the range/],
  'a second value': [takes('"a" and x', '{string} and {}', 'String a, int n'), /"x" is no int/],
  'any text is a boolean': [takes('maybe', '^(.*)$', 'boolean b')],
  'null into a primitive': [takes('cups', raw`^(\\d+)?cups$`, 'int n'), /cannot be null/],
  'null into a box': [takes('cups', raw`^(\\d+)?cups$`, 'Integer n')],
  'text into a list': [takes('a, b', '^(.*)$', 'List<String> all'), TYPE],
  'text into a list in version 2': [old('2.4.0', 'Given a, b', '@Given("^(.*)$") public void a(List<String> all) {}')],
  'a type that is not known': [takes('x', '^(.*)$', 'Money m')],
  'a Kotlin Long is a primitive': [inClass('Given 3', '@Given("{int}")', 'fun a(n: Long) {}')],
  'a nullable one is not': [inClass('Given 3', '@Given("{int}")', 'fun a(n: Long?) {}'), TYPE],
  'a Kotlin enum': [inClass('Given red', 'enum class Colour { RED }', '@Given("{}")', 'fun a(c: Colour) {}'), TYPE],
  'rows without a type': [goods(TABLE, 'List<Item> items'), /Add a @DataTableType/],
  'rows with a type': [goods(TABLE, 'List<Item> items', '@DataTableType public Item item(Map<String, String> row) {}')],
  'rows with the type of another class': [
    goods(TABLE, 'List<Item> items', '@DataTableType public Box box(Map<String, String> row) {}'),
    TYPE,
  ],
  'rows with a library that may have the type': [goods(TABLE, 'List<Item> items', '', pom('7.20.1', 'shop:common'))],
  'rows as maps': [goods(TABLE, 'List<Map<String, String>> rows')],
  'a wide table into a list of strings': [goods(TABLE, 'List<String> cells'), /one column/],
  'a doc string into a table': [goods(DOC_STRING, 'DataTable table'), /doc string/],
  'a doc string into a String': [goods(DOC_STRING, 'String text')],
})

const stub = (body, ...parts) => java('Given a cart', `@Given("a cart") public void a() { ${body} }`, ...parts)
const PENDING = '// Write code here\nthrow new io.cucumber.java.PendingException();'

testOutcomes('stubs', {
  "the runner's snippet": [stub(PENDING), /^error pending-step/],
  'version 5 is not strict': [stub(PENDING, pom('5.7.0')), /^warning pending-step/],
  'another exception that says so': [stub('throw new RuntimeException("Not implemented yet");'), /^error pending-step/],
  'under a condition': [stub('if (isOff) throw new PendingException();')],
  'a scaffold has its own rule': [stub('throw new UnsupportedOperationException("TODO(spec-sync)");'), /empty-step/],
  'a lambda': [lambda('Given a cart', 'Given("a cart", () -> { throw new PendingException(); });'), /pending-step/],
  "Kotlin's TODO": [inClass('Given a cart', '@Given("a cart")', 'fun a(): Unit = TODO()'), /calls TODO/],
})

const heir = (code) => ({ [`${JAVA}/Heir.java`]: `package shop;\n${code}\n` })

testOutcomes('what never registers, or stops the run', {
  'an inner class': [java('Given a cart', `public class Inner { ${CART} }`), /inner class/],
  'a static nested class': [java('Given a cart', `public static class Nested { ${CART} }`)],
  'an abstract class': [
    shop('Given a cart', source('Steps', `public abstract class Steps { ${CART} }`)),
    /is abstract/,
  ],
  'a protected Kotlin function': [inClass('Given a cart', '@Given("a cart")', 'protected fun a() {}'), /not public/],
  'lambdas in a Kotlin object': [
    shop(
      'Given a cart',
      {
        [KOTLIN_STEPS]:
          'package shop\nimport io.cucumber.java8.En\nobject Steps : En {\ninit {\nGiven("a cart") { }\n}\n}\n',
      },
      pom('7.20.1', 'io.cucumber:cucumber-picocontainer'),
    ),
    /its class has no public constructor/,
  ],
  'an internal one': [inClass('Given a cart', '@Given("a cart")', 'internal fun a() {}')],
  'an heir that does not mention Cucumber': [cart('', heir('public class Heir extends Steps {}')), /Heir inherits/],
  'an abstract heir': [cart('', heir('public abstract class Heir extends Steps {}'))],
  'an heir that overrides the step': [cart('', heir('public class Heir extends Steps { public void cart() {} }'))],
  'an heir outside the glue': [
    cart('', { 'src/test/java/b/Heir.java': 'package b;\npublic class Heir extends shop.Steps {}' }),
  ],
  'a Kotlin heir': [
    kotlin('Given a cart', 'open class Base {\n@Given("a cart")\nfun a() {}\n}\nclass Steps : Base()'),
    LOAD,
  ],
  'a hook in the runner class': [cart('', runner('@Before public void open() {}')), /runner class RunTest/],
  "JUnit's annotation in the runner class": [cart('', runner('@org.junit.Before public void open() {}'))],
  'a brace in a regex': [takes('3 cups', '^{int} cups$', 'int n'), /^error invalid-pattern/, /^error undefined-step/],
})

testOutcomes('hooks', {
  'tags without an operator': [cart('@Before("@a @b") public void open() {}'), LOAD],
  'valid tags, and a scenario': [cart('@After(value = "@a and not @b", order = 1) public void close(Scenario s) {}')],
  'the tags of a lambda': [lambda('Given a cart', 'Given("a cart", () -> {}); Before("@a or", () -> {});'), LOAD],
  'a parameter that is no scenario': [cart('@Before public void open(String name) {}'), /only a Scenario/],
  'a result': [cart('@Before public Page open() { return null; }'), /returns a value/],
  'a @BeforeAll that is not static': [cart('@BeforeAll public void open() {}'), /not static/],
  'a static one': [cart('@BeforeAll public static void open() {}')],
  'one outside any Kotlin class': [
    kotlin('Given a cart', '@BeforeAll\nfun open() {}\n\nclass Steps {\n@Given("a cart")\nfun a() {}\n}'),
  ],
  'a hook that is not public': [cart('@Before void open() {}'), /^warning dropped-test/],
  'a parameter type that takes a number': [cart('@ParameterType("1") public Box box(int n) { return null; }'), LOAD],
})

const INJECTED = 'public Steps(Shop shop) {}'
const gradle = (...lines) => {
  const { 'pom.xml': _, ...files } = cart(INJECTED)
  return {
    ...files,
    'build.gradle': `dependencies {\ntestImplementation 'io.cucumber:cucumber-java:7.20.1'\n${lines.join('\n')}\n}`,
  }
}

testOutcomes('constructors', {
  'one with arguments': [cart(INJECTED), UNMADE],
  'a second one without': [cart(`${INJECTED} public Steps() {}`)],
  'one that is not public': [cart('Steps() {}'), UNMADE],
  'a module for injection': [cart(INJECTED, pom('7.20.1', 'io.cucumber:cucumber-guice'))],
  'a library that may bring one': [cart(INJECTED, pom('7.20.1', 'com.vendor:base'))],
  'a Gradle build': [gradle(), UNMADE],
  'a Gradle line that is not understood': [gradle('testImplementation deps.injection')],
  Lombok: [shop('Given a cart', source('Steps', `@NoArgsConstructor public class Steps { ${CART} ${INJECTED} }`))],
  'a Kotlin default': [
    kotlin('Given a cart', 'class Steps(val shop: Shop = Shop()) {\n@Given("a cart")\nfun a() {}\n}'),
  ],
  'no Kotlin default': [
    kotlin('Given a cart', 'class Steps(val shop: Shop) {\n@Given("a cart")\nfun a() {}\n}'),
    UNMADE,
  ],
  'a class of lambdas': [lambda('Given a cart', 'Given("a cart", () -> {});', 'Shop shop'), LOAD],
})

const SPRING = pom('7.20.1', 'io.cucumber:cucumber-spring')
const context = (name) => source(name, `@io.cucumber.spring.CucumberContextConfiguration public class ${name} {}`)
const OUTSIDE = {
  'src/test/java/base/Base.java':
    'package base;\n@io.cucumber.spring.CucumberContextConfiguration public class Base {}',
}
const COMPONENT = source(
  'Steps',
  `import org.springframework.stereotype.Component;\n@Component public class Steps { ${CART} }`,
)

testOutcomes('cucumber-spring', {
  'one context': [cart(INJECTED, SPRING, context('One'))],
  'no context': [cart('', SPRING), /No class of the glue has/],
  'no context in version 5': [cart('', pom('5.7.0', 'io.cucumber:cucumber-spring'))],
  'a context outside the glue': [cart('', SPRING, OUTSIDE), /Add the package of Base.java/],
  'an inherited context': [cart('', SPRING, OUTSIDE, heir('public class Heir extends base.Base {}'))],
  'two contexts': [cart('', SPRING, context('One'), context('Two')), /Both One and Two/],
  'glue that is a component': [cart('', SPRING, context('One'), COMPONENT), /Remove @Component/],
  'a component without cucumber-spring': [cart('', COMPONENT)],
})

test('fix makes a class and its methods public', async () => {
  const code = 'final class Steps {\n@Given("a cart")\nprivate void a() {}\n@Before\nvoid b() {}\n}'
  const cured = 'public final class Steps {\n@Given("a cart")\npublic void a() {}\n@Before\npublic void b() {}'
  await assertCured(shop('Given a cart', source('Steps', code)), STEPS, cured)
})
