import type * as Saxes from 'saxes'
import { loadLibrary } from '../util/libraries.js'
import type { Workspace } from '../workspace/workspace.js'
import type { Manifest } from './manifest.js'
import { type Pom, readPom, textAt } from './maven.js'
import type { XmlElement } from './xml.js'

/** A class path has megabytes of poms. A streaming parser that keeps only what matters reads them five times as fast. */

/** These parts of a pom say nothing of what a library brings with it. */
const SKIPPED = new Set(['build', 'reporting', 'developers', 'contributors', 'mailingLists', 'licenses'])

/** It gives nothing for a text that is not strictly XML. */
function parseStrictly(text: string): XmlElement | undefined {
  const document: XmlElement = { name: '', attributes: {}, text: '', children: [] }
  const parser = new (loadLibrary<typeof Saxes>('saxes').SaxesParser)({ position: false })
  let isSound = true

  // An element that is skipped, or lies in one that is, stands here as `undefined`.
  const open: (XmlElement | undefined)[] = [document]
  const addText = (piece: string): void => {
    const element = open.at(-1)
    if (element) element.text += piece
  }

  parser.on('opentag', ({ name }) => {
    const parent = open.at(-1)
    const isKept = parent && (parent.name === 'properties' || !SKIPPED.has(name))
    const element = isKept ? { name, attributes: {}, text: '', children: [] } : undefined
    if (element) parent?.children.push(element)
    open.push(element)
  })
  parser.on('closetag', () => {
    const element = open.pop()
    if (element) element.text = element.text.trim()
  })
  parser.on('text', addText)
  parser.on('cdata', addText)
  parser.on('error', () => {
    isSound = false
  })

  parser.write(text).close()
  return isSound ? document.children[0] : undefined
}

/** Reads the pom of a library. Maven accepts more than strict XML, such as HTML's entities, and so does `readPom`. */
export function readInstalledPom(workspace: Workspace, file: string): Manifest<Pom> {
  const project = parseStrictly(workspace.textOf(file))
  if (!project) return readPom(workspace, file)
  return { content: { file, project, artifactId: textAt(project, 'artifactId'), mentionedArtifacts: [] } }
}
