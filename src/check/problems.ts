import type { RawFinding } from '../model/finding.js'
import { related } from '../model/finding.js'
import type { Problem } from '../model/problem.js'
import { describeRefusedType } from '../patterns/parameter-types.js'

export function wordProblem(problem: Problem): RawFinding {
  const { range } = problem
  switch (problem.kind) {
    case 'unparsable':
      return { rule: 'parse-error', range, message: problem.message, subject: problem.message, cases: problem.cases }
    case 'unclearSyntax':
      return {
        rule: 'unclear-syntax',
        range,
        subject: '',
        message: `This is a syntax error, or syntax that spec-sync does not know. The file was read as far as possible.${problem.hasNonBreakingIndent ? ' It is indented with non-breaking spaces.' : ''}`,
      }
    case 'absentFeatureFile':
      return {
        rule: 'missing-feature',
        range,
        subject: problem.fileName,
        message: `The feature file ${problem.path} does not exist.`,
      }
    case 'refusedParameterType':
      return {
        rule: problem.isDuplicate ? 'duplicate-definition' : 'invalid-pattern',
        range,
        subject: `{${problem.name}}`,
        message: describeRefusedType(problem),
      }
    case 'secondPreferredType':
      return {
        rule: 'duplicate-definition',
        range,
        subject: `{${problem.name}}`,
        message: describeRefusedType(problem),
        related: problem.first.range ? [related(problem.first.range, 'The first preferred type')] : [],
      }
    case 'unknownScenarioTitle': {
      const { title, feature, meant } = problem
      const about = { range, subject: title, feature: feature.title }
      if (!meant)
        return {
          ...about,
          rule: 'extra-scenario',
          message: `The feature "${feature.title}" has no scenario "${title}".`,
          related: [related(feature.range, 'The feature')],
        }
      return {
        ...about,
        rule: 'title-mismatch',
        message: `The scenario is called "${meant.title}", not "${title}".`,
        expected: meant.title,
        actual: title,
        repairs: [{ kind: 'argument', range, from: title, to: meant.title }],
        related: [related(meant.range, 'In the feature')],
      }
    }
  }
}
