import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { compile, runnerSource, suiteWith } from '../support/assemblies.js'
import { project, write } from '../support/project.js'
import { check, importSource } from '../support/source.js'

const { readAssembly } = await importSource('languages/c-sharp/assembly/index.ts')
const { UnreadableFile } = await importSource('workspace/binary.ts')

const SEED = Number(process.env.FUZZ_SEED ?? 335)
const RUNS = Number(process.env.FUZZ_RUNS ?? 5000)

const ASSEMBLY = compile(
  'Shop.Steps',
  `using Reqnroll;
  public class OftenAttribute : GivenAttribute { public OftenAttribute(string text) {} }
  public class Base<T> : Steps { [Often("I pay")] public void Pay(T[] all, int[,] grid, ref int? size) {} }
  [Binding, Scope(Tag = "web")] public class Bags : Base<int> {
    [Given("{int} bags", ExpressionType = ExpressionType.CucumberExpression)] public void Bag(int count, Table table) {}
    [Then] public void Then_I_have_COUNT_bags(int count) {}
    [StepArgumentTransformation("a dozen")] public int Dozen() { return 12; }
  }`,
  { Reqnroll: compile('Reqnroll', runnerSource()) },
)

/** Most changes fall into the metadata, since the reader passes over the rest. */
const position = fc.oneof(
  { weight: 1, arbitrary: fc.nat(ASSEMBLY.length - 1) },
  { weight: 4, arbitrary: fc.integer({ min: ASSEMBLY.indexOf('BSJB'), max: ASSEMBLY.indexOf('_CorDllMain') }) },
)
const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 0x7f, 0x80, 0xff))
const damaged = fc
  .tuple(
    fc.array(fc.tuple(fc.noBias(position), byte), { minLength: 1, maxLength: 4 }),
    fc.option(fc.nat(ASSEMBLY.length), { freq: 2 }),
  )
  .map(([changes, length]) => {
    const bytes = Buffer.from(ASSEMBLY)
    for (const [at, value] of changes) bytes[at] = value
    return bytes.subarray(0, length ?? undefined)
  })

test('a damaged assembly is read or refused, and nothing else happens', () => {
  const outcomes = { read: 0, refused: 0 }
  const property = fc.property(damaged, (bytes) => {
    try {
      readAssembly({ size: bytes.length, read: (start, length) => bytes.subarray(start, start + length) })
      outcomes.read++
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error
      outcomes.refused++
    }
  })
  fc.assert(property, { seed: SEED, numRuns: RUNS })
  assert.ok(Math.min(outcomes.read, outcomes.refused) > RUNS / 10, JSON.stringify(outcomes))
})

test('a check with a damaged assembly ends with a report, which has no finding in that file', async () => {
  const cwd = project(suiteWith(['And 2 bags', 'And I pay'], '<Reference Include="lib/Shop.Steps.dll" />'))
  const property = fc.asyncProperty(damaged, async (bytes) => {
    const { findings } = await check({ cwd: write(cwd, { 'Specs/lib/Shop.Steps.dll': bytes }) })
    assert.deepEqual(
      findings.filter(({ file }) => file.endsWith('.dll')),
      [],
    )
  })
  await fc.assert(property, { seed: SEED, numRuns: RUNS / 25 })
})
