import assert from 'node:assert/strict'
import { SaxesParser } from 'saxes'

/** A document as a tree, by a parser that the product does not use. Throws where it is not well-formed. */
export function parseXml(text) {
  const root = { children: [] }
  const open = [root]
  const parser = new SaxesParser()
  const add = (node) => open.at(-1).children.push(node)
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, attributes: { ...attributes }, children: [] }
    add(element)
    open.push(element)
  })
  parser.on('closetag', () => open.pop())
  parser.on('text', (value) => value.trim() && add({ text: value.trim() }))
  for (const kind of ['cdata', 'comment']) parser.on(kind, (value) => add({ [kind]: value }))
  // Real tools write a raw ESC, which XML forbids.
  parser.write(text.replaceAll('\x1b', '␛')).close()
  return root
}

export function elementsNamed(node, name) {
  return (node.children ?? []).flatMap((child) => (child.name === name ? [child] : elementsNamed(child, name)))
}

/** The attributes and properties of each test case. */
export function casesIn(text) {
  return elementsNamed(parseXml(text), 'testcase').map((element) => ({
    ...element.attributes,
    properties: Object.fromEntries(
      elementsNamed(element, 'property').map(({ attributes }) => [attributes.name, attributes.value]),
    ),
  }))
}

/** The second document is the first with properties, files and lines added to its cases: as text, and as a tree. */
export function assertOnlyAdded(before, after) {
  let kept = 0
  for (let index = 0; index < after.length; index++) if (after[index] === before[kept]) kept++
  assert.equal(kept, before.length, 'every character is still there, in order')
  const compare = (old, current) => {
    if (!old.name && !old.children) return assert.deepEqual(current, old)
    const { file, line, ...own } = current.attributes ?? {}
    const added = old.name === 'testcase' ? { ...own, ...old.attributes } : current.attributes
    assert.deepEqual([current.name, added], [old.name, old.attributes])
    for (const [name, value] of Object.entries(old.attributes ?? {})) assert.equal(current.attributes[name], value)
    const gainsBlock = old.name === 'testcase' && !old.children.some(({ name }) => name === 'properties')
    const children = current.children.filter(({ name }) => !gainsBlock || name !== 'properties')
    if (old.name !== 'properties') assert.equal(children.length, old.children.length)
    for (const [index, child] of old.children.entries()) compare(child, children[index])
  }
  compare(parseXml(before), parseXml(after))
}
