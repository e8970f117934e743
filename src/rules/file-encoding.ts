import type { ObservationOf } from '../analysis/observations.js'
import { startOf } from '../model/range.js'
import type { Encoding } from '../workspace/workspace.js'
import { defineRule, type Violation } from './shared/rule.js'

const ENCODINGS: Record<Encoding, { cause: string; cure: string }> = {
  'utf-16': { cause: 'is saved as UTF-16', cure: 'as UTF-8' },
  'windows-1252': { cause: 'is saved in a legacy code page, such as Windows-1252', cure: 'as UTF-8' },
  bom: { cause: 'starts with a byte-order mark', cure: 'as UTF-8 without one' },
  cr: { cause: 'ends its lines with a carriage return alone', cure: 'with LF or CRLF line ends' },
}

function describeSpace(
  { range, text, feature }: ObservationOf<'spaceAtEdge' | 'spaceInKeyword'>,
  fault: string,
): Violation {
  return { range, message: `"${text}" ${fault}. Type a plain space.`, subject: text, feature: feature.title }
}

export default defineRule({
  name: 'file-encoding',
  meta: {
    severity: 'warning',
    summary: 'The runner would read a file differently',
    cure: 'Save the file as the message says.',
    topic: 'What could not be read',
  },
  on: {
    misreadFile({ file, encoding, reader = 'its language' }) {
      const { cause, cure } = ENCODINGS[encoding]
      const message = `This file ${cause}, so ${reader} will not read it as spec-sync has. Save it ${cure}.`
      return { range: startOf(file), message, subject: encoding }
    },

    spaceAtEdge: (line) =>
      describeSpace(line, `starts or ends with a non-breaking space, which ${line.framework} does not overlook`),

    spaceInKeyword(line) {
      const space = line.isTab ? 'a tab' : 'a non-breaking space'
      return describeSpace(line, `has ${space} in or after its keyword, so it is a description and never runs`)
    },
  },
})
