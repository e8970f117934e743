import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { project, read } from '../support/project.js'
import { importSource } from '../support/source.js'

const { checkProject } = await importSource('api.ts')
const { listDefinitions } = await importSource('analysis/definitions.ts')
const { handlerOfMember } = await importSource('evaluate/handlers.ts')
const { SourceFile } = await importSource('syntax/source-file.ts')
const { startTreeSitter } = await importSource('syntax/tree-sitter.ts')

const FEATURE = 'Feature: Cart\n  Scenario: Add\n    Given a cart\n'

/** Writes a parameter as in TypeScript, with a star before one that can only be given by name. */
function showParameter({ name, type, optional, rest, keywordOnly }) {
  return `${keywordOnly ? '*' : ''}${rest ? '...' : ''}${name}${optional ? '?' : ''}${type ? `: ${type}` : ''}`
}

function textAt(directory, { file, line, column, endLine, endColumn }) {
  const lines = read(directory, file)
    .split('\n')
    .slice(line - 1, endLine)
  return lines
    .with(-1, lines.at(-1).slice(0, endColumn - 1))
    .join('\n')
    .slice(column - 1)
}

/** Lists the definitions of a project by their patterns, with the text that their ranges cover. */
async function definitionsIn(framework, files) {
  const cwd = project({ 'features/cart.feature': FEATURE, ...files })
  const tests = Object.keys(files).filter((file) => !file.startsWith('lib/'))
  const { results } = await checkProject({ cwd, framework, features: ['features/*.feature'], tests })

  return Object.fromEntries(
    listDefinitions(results).map(({ pattern, patternRange, handler }) => [
      pattern,
      {
        literal: patternRange && textAt(cwd, patternRange),
        code: handler && textAt(cwd, handler.range),
        parameters: handler?.parameters.map(showParameter),
      },
    ]),
  )
}

function scriptDefinitions(body, more = {}) {
  const steps = `import { Given } from '@cucumber/cucumber'\n${body}\n`
  return definitionsIn('cucumber-js', { 'features/steps.ts': steps, ...more })
}

describe('JavaScript and TypeScript', () => {
  it('gives the literal, the function and its parameters, without `this`', async () => {
    const code = 'function (this: World, n: number, { a }: Row, b?: string, c = 1, ...more: string[]) {}'
    assert.deepEqual(await scriptDefinitions(`Given('a cart', { timeout: 1 }, ${code})`), {
      'a cart': {
        literal: "'a cart'",
        code,
        parameters: ['n: number', '{ a }: Row', 'b?: string', 'c?', '...more: string[]'],
      },
    })
  })

  it('finds a function that is imported, bound or handed to a wrapper', async () => {
    const found = await scriptDefinitions(
      `import { add } from '../lib/cart'
      class Page { open(prefix, url) {} }
      const page = new Page()
      const step = (pattern, run) => Given(pattern, run)
      const logged = (run) => (...args) => run(...args)
      Given(/^imported$/i, add)
      Given(\`bound\`, page.open.bind(page, 'x'))
      step('wrapped', (one) => {})
      Given('decorated', logged((two) => {}))`,
      { 'lib/cart.ts': '\n\nexport function add(item) {}' },
    )
    assert.deepEqual(found, {
      '^imported$': { literal: '/^imported$/i', code: 'function add(item) {}', parameters: ['item'] },
      bound: { literal: '`bound`', code: 'open(prefix, url) {}', parameters: ['url'] },
      wrapped: { literal: "'wrapped'", code: '(one) => {}', parameters: ['one'] },
      decorated: { literal: "'decorated'", code: '(...args) => run(...args)', parameters: ['...args'] },
    })
  })

  it('leaves out what is computed, and a function that unknown code makes', async () => {
    const found = await scriptDefinitions(`import { retry } from 'retrying'\nGiven('a ' + 'cart', retry((one) => {}))`)
    assert.deepEqual(found, { 'a cart': { literal: undefined, code: undefined, parameters: undefined } })
  })

  it('takes the method under a decorator', async () => {
    const found = await definitionsIn('cucumber-js', {
      'features/steps.ts': `
        import { binding, given } from 'cucumber-tsflow'
        @binding()
        class Steps {
          @given('a cart')
          open(size: number) {}
        }`,
    })
    assert.equal(found['a cart'].literal, "'a cart'")
    assert.deepEqual(found['a cart'].parameters, ['size: number'])
  })
})

describe('the other languages', () => {
  it('reads Java methods, lambdas and method references', async () => {
    const found = await definitionsIn('cucumber-jvm', {
      'Steps.java': `
        import io.cucumber.java.en.Given;
        public class Steps {
          @Given(value = "a cart")
          public void open(final List<String> items, int sizes[], String... more) {}
        }`,
      'Lambdas.java': `
        import io.cucumber.java8.En;
        public class Lambdas implements En {
          public Lambdas() {
            Given("typed", (Integer n) -> {});
            Given("bare", n -> {});
            Given("referred", this::pay);
          }
          void pay(long cents) {}
        }`,
    })
    assert.equal(found['a cart'].literal, '"a cart"')
    assert.deepEqual(found['a cart'].parameters, ['items: List<String>', 'sizes: int[]', '...more: String'])
    assert.deepEqual(found.typed, { literal: '"typed"', code: '(Integer n) -> {}', parameters: ['n: Integer'] })
    assert.deepEqual(found.bare.parameters, ['n'])
    assert.equal(found.referred.code, 'void pay(long cents) {}')
  })

  it('reads Kotlin functions and lambdas', async () => {
    const found = await definitionsIn('cucumber-jvm', {
      'Steps.kt': `
        import io.cucumber.java.en.Given
        class Steps {
          @Given("a cart")
          fun open(name: String?, size: Int = 1, vararg more: String) {
          }
        }`,
      'Lambdas.kt': `
        import io.cucumber.java8.En
        class Lambdas : En {
          init {
            Given("typed") { n: Int, text -> println(n) }
          }
        }`,
    })
    assert.equal(found['a cart'].literal, '"a cart"')
    assert.deepEqual(found['a cart'].parameters, ['name: String?', 'size?: Int', '...more: String'])
    assert.deepEqual(found.typed.parameters, ['n: Int', 'text'])
  })

  it('reads Ruby blocks, without `&block` and block-local variables', async () => {
    const found = await definitionsIn('cucumber-ruby', {
      'features/steps.rb': `
        Given(/^a cart$/) { |a, (b, c), d = 1, *more, key:, other: 1, **options, &block; local| a }
        Given("with #{ENV['X']}") do
        end`,
    })
    assert.equal(found['^a cart$'].literal, '/^a cart$/')
    assert.deepEqual(found['^a cart$'].parameters, ['a', '(b, c)', 'd?', '...more', '*key', '*other?', '*...options'])
    assert.deepEqual(found['with …'], { literal: undefined, code: 'do\nend', parameters: [] })
  })

  it('reads Go functions and method values, without the receiver', async () => {
    const found = await definitionsIn('godog', {
      'cart_test.go': `
        package cart
        import "github.com/cucumber/godog"
        type shop struct{}
        func (s *shop) pay(cents int) error { return nil }
        func open(a, b int, more ...string) {}
        func InitializeScenario(ctx *godog.ScenarioContext) {
          s := &shop{}
          ctx.Step(\`^a cart$\`, open)
          ctx.Step(regexp.MustCompile("^paid$"), s.pay)
          ctx.Step("^unnamed$", func(int, string) {})
        }`,
    })
    assert.equal(found['^a cart$'].literal, '`^a cart$`')
    assert.deepEqual(found['^a cart$'].parameters, ['a: int', 'b: int', '...more: string'])
    assert.equal(found['^paid$'].literal, '"^paid$"')
    assert.deepEqual(found['^paid$'].parameters, ['cents: int'])
    assert.deepEqual(found['^unnamed$'].parameters, [': int', ': string'])
  })

  it('reads C# methods', async () => {
    const found = await definitionsIn('reqnroll', {
      'Steps.cs': `
        using Reqnroll;
        [Binding]
        public class Steps {
          [Given(@"a cart")]
          public void Open(Table table, int size = 1, params string[] more) {}
        }`,
    })
    assert.equal(found['a cart'].literal, '@"a cart"')
    assert.deepEqual(found['a cart'].parameters, ['table: Table', 'size?: int', '...more: string[]'])
  })

  it('reads Rust functions', async () => {
    const found = await definitionsIn('cucumber-rs', {
      'tests/cart.rs': `
        use cucumber::given;
        #[given(expr = "a cart")]
        fn open(world: &mut Shop, #[step] step: &Step, mut size: u8) {}`,
    })
    assert.equal(found['a cart'].literal, '"a cart"')
    assert.deepEqual(found['a cart'].parameters, ['world: &mut Shop', 'step: &Step', 'size: u8'])
  })

  it('finds the literal of a Python pattern inside its parser', async () => {
    const found = await definitionsIn('pytest-bdd', {
      'test_cart.py': `
        from pytest_bdd import given, parsers, scenarios
        scenarios("features/cart.feature")
        @given(name=parsers.parse("a cart"))
        def cart(): pass`,
    })
    assert.equal(found['a cart'].literal, '"a cart"')
  })
})

describe('the members of a class', () => {
  async function parametersOfMembers(language, path, text) {
    await startTreeSitter()
    const file = new SourceFile(path, text, (await importSource(`languages/${language}/index.ts`))[language], language)
    const { members } = file.body().find(({ value }) => value?.kind === 'class').value
    const handlers = members.map((member) => handlerOfMember(file, member))
    file.dispose()
    return handlers.map((handler) => handler?.parameters.map(showParameter))
  }

  it('reads Python methods, without `self`', async () => {
    const text = [
      'class Steps:',
      '    def open(self, a, /, b: int, c=1, *more: str, key, other: str = "", **options): pass',
      '    def pay(self, *, cents): pass',
      '    size = 1',
    ].join('\n')
    assert.deepEqual(await parametersOfMembers('python', 'steps.py', text), [
      ['a', 'b: int', 'c?', '...more: str', '*key', '*other?: str', '*...options'],
      ['*cents'],
      undefined,
    ])
  })

  it('reads PHP methods', async () => {
    const text = '<?php class Steps { function open(TableNode $table, ?int &$size = 1, string ...$more) {} }'
    assert.deepEqual(await parametersOfMembers('php', 'Steps.php', text), [
      ['table: TableNode', 'size?: ?int', '...more: string'],
    ])
  })
})
