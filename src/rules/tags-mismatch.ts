import { forEachHeading, forEachRow } from './shared/mirror-tests.js'
import { defineRule } from './shared/rule.js'

function showTags(tags: readonly string[]): string {
  return tags.map((tag) => `@${tag}`).join(' ')
}

const headings = forEachHeading('tags', ({ level, wanted, found, missing, extra }) => {
  const changes = [missing.length > 0 && `add ${showTags(missing)}`, extra.length > 0 && `remove ${showTags(extra)}`]
  return {
    message: `The tags differ from those of the ${level} "${wanted.title}": ${changes.filter(Boolean).join(' and ')}.`,
    expected: showTags(wanted.tags),
    actual: showTags(found.tags),
    repair: { kind: 'tags', heading: found, add: missing, remove: extra, order: wanted.tags },
  }
})

export default defineRule({
  name: 'tags-mismatch',
  meta: {
    severity: 'error',
    summary: 'Tags differ from the feature',
    cure: "Copy the feature's tags.",
    topic: 'Tests',
  },
  on: {
    differentHeading: headings.differentHeading,
    mirroredScenario: forEachRow(headings.wordRow),
  },
})
