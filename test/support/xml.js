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
