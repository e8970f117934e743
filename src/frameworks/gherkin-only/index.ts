import type { UnreadFramework } from '../framework.js'
import { detect, recognizes } from './detect.js'
import { OWN_GHERKIN } from './dialects.js'

const gherkinOnly: UnreadFramework = {
  name: 'gherkin-only',
  style: 'unread',
  gherkin: OWN_GHERKIN,
  // It is not known how each of these runners decodes a file.
  unsupportedEncodings: [],
  recognizes,
  detect,
}

export default gherkinOnly
