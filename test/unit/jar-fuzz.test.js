import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as zlib from 'node:zlib'
import fc from 'fast-check'
import { classFile, given, zip } from '../support/jars.js'
import { importSource } from '../support/source.js'

const { parseClassMentioning } = await importSource('languages/java/class-file.ts')
const { UnreadableFile } = await importSource('workspace/binary.ts')
const { ZipArchive } = await importSource('workspace/zip.ts')

/** For a longer run: FUZZ_RUNS=100000 FUZZ_SEED=2 node --test test/unit/jar-fuzz.test.js */
const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 2000) }

const repeated = { type: 'io.cucumber.java.en.When$Whens', value: [{ type: 'io.cucumber.java.en.When', value: 'é' }] }
const flagged = { type: 'io.cucumber.java.ParameterType', value: 'red', useForSnippets: true }
const CLASS = classFile('com.shop.Steps', [given('a cart'), { annotations: [repeated, flagged] }])
const ARCHIVE = zip(['a/Steps.class', 'b/Steps.class'].map((name) => [name, CLASS]))

/** Overwrites, inserts and removes bytes. A run of 0 or 255 makes a length or an offset extreme. */
function damaged(bytes) {
  const run = fc
    .tuple(fc.constantFrom(0, 255), fc.constantFrom(2, 4, 8))
    .map(([byte, size]) => Buffer.alloc(size, byte))
  const edit = fc.record({
    at: fc.noBias(fc.nat(bytes.length)),
    put: fc.oneof(fc.uint8Array({ maxLength: 4 }), run),
    removed: fc.option(fc.nat(bytes.length), { freq: 2 }),
  })
  const apply = (all, { at, put, removed }) =>
    Buffer.concat([all.subarray(0, at), put, all.subarray(at + (removed ?? put.length))])
  return fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) => edits.reduce(apply, bytes))
}

function open(bytes) {
  return new ZipArchive({ size: bytes.length, read: (start, length) => bytes.subarray(start, start + length) })
}

/** Any error but a refusal fails the test. So does a run in which all inputs, or none, were refused. */
function fuzz(sound, read) {
  const outcomes = new Set()
  const property = fc.property(damaged(sound), (bytes) => {
    try {
      read(bytes)
      outcomes.add('read')
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error
      outcomes.add('refused')
    }
  })

  fc.assert(property, RUNS)
  assert.deepEqual([...outcomes].sort(), ['read', 'refused'])
}

test('a damaged archive is refused, or gives its files unchanged', () => {
  fuzz(ARCHIVE, (bytes) => {
    const archive = open(bytes)
    for (const content of archive.entries.map((entry) => archive.unpack(entry)))
      assert.ok(zlib.crc32 ? content.equals(CLASS) : content.length === CLASS.length)
  })
})

test('a damaged class file is refused or read', () => {
  fuzz(CLASS, (bytes) => assert.equal(typeof parseClassMentioning('', bytes, 'Steps.class').name, 'string'))
})

test('annotations that are nested without end are refused', () => {
  let value = 'a cart'
  for (let depth = 0; depth < 100; depth++) value = [value]
  assert.throws(() => parseClassMentioning('', classFile('Deep', [given(value)]), 'Deep.class'), UnreadableFile)
})

test('an archive with more than 500,000 files is refused', () => {
  const header = Buffer.concat([Buffer.from('PK\x01\x02'), Buffer.alloc(42)])
  const withEntries = (count) => {
    const end = zip([])
    end.writeUInt32LE(count * header.length, 12)
    return Buffer.concat([Buffer.alloc(count * header.length, header), end])
  }

  assert.equal(open(withEntries(500_000)).entries.length, 500_000)
  assert.throws(() => open(withEntries(500_001)), /it has more than 500000 files/)
})
