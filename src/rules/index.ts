// This file is written by "npm run generate" from the files in src/rules/.

import type { RuleName } from '../model/rule-name.js'
import ambiguousStep from './ambiguous-step.js'
import argumentMismatch from './argument-mismatch.js'
import argumentType from './argument-type.js'
import assumedGlue from './assumed-glue.js'
import descriptionMismatch from './description-mismatch.js'
import droppedTest from './dropped-test.js'
import duplicateDefinition from './duplicate-definition.js'
import duplicateScenario from './duplicate-scenario.js'
import duplicateTitle from './duplicate-title.js'
import emptyScenario from './empty-scenario.js'
import emptySelection from './empty-selection.js'
import emptyStep from './empty-step.js'
import extraScenario from './extra-scenario.js'
import extraStep from './extra-step.js'
import failingStep from './failing-step.js'
import fileEncoding from './file-encoding.js'
import invalidPattern from './invalid-pattern.js'
import loadFailure from './load-failure.js'
import misreadSuite from './misread-suite.js'
import missingFeature from './missing-feature.js'
import missingScenario from './missing-scenario.js'
import missingStep from './missing-step.js'
import missingTest from './missing-test.js'
import mistypedKeyword from './mistyped-keyword.js'
import mistypedTag from './mistyped-tag.js'
import nothingVerified from './nothing-verified.js'
import parseError from './parse-error.js'
import pendingStep from './pending-step.js'
import publishedDefinitions from './published-definitions.js'
import scenarioFailed from './scenario-failed.js'
import scenarioNotRun from './scenario-not-run.js'
import skippedTest from './skipped-test.js'
import slowPattern from './slow-pattern.js'
import stepMismatch from './step-mismatch.js'
import stepOrder from './step-order.js'
import suspectStep from './suspect-step.js'
import tagsMismatch from './tags-mismatch.js'
import titleMismatch from './title-mismatch.js'
import uncheckedFeatures from './unchecked-features.js'
import unclearSyntax from './unclear-syntax.js'
import unclosedDocString from './unclosed-doc-string.js'
import unclosedRow from './unclosed-row.js'
import undefinedNestedStep from './undefined-nested-step.js'
import undefinedStep from './undefined-step.js'
import unknownParameterType from './unknown-parameter-type.js'
import unknownPlaceholder from './unknown-placeholder.js'
import unreadRunner from './unread-runner.js'
import unreadableLibrary from './unreadable-library.js'
import unusedDefinition from './unused-definition.js'
import unverifiedStep from './unverified-step.js'
import type { CheckRule } from './shared/rule.js'

export const RULES: readonly CheckRule<RuleName>[] = [
  ambiguousStep,
  argumentMismatch,
  argumentType,
  assumedGlue,
  descriptionMismatch,
  droppedTest,
  duplicateDefinition,
  duplicateScenario,
  duplicateTitle,
  emptyScenario,
  emptySelection,
  emptyStep,
  extraScenario,
  extraStep,
  failingStep,
  fileEncoding,
  invalidPattern,
  loadFailure,
  misreadSuite,
  missingFeature,
  missingScenario,
  missingStep,
  missingTest,
  mistypedKeyword,
  mistypedTag,
  nothingVerified,
  parseError,
  pendingStep,
  publishedDefinitions,
  scenarioFailed,
  scenarioNotRun,
  skippedTest,
  slowPattern,
  stepMismatch,
  stepOrder,
  suspectStep,
  tagsMismatch,
  titleMismatch,
  uncheckedFeatures,
  unclearSyntax,
  unclosedDocString,
  unclosedRow,
  undefinedNestedStep,
  undefinedStep,
  unknownParameterType,
  unknownPlaceholder,
  unreadRunner,
  unreadableLibrary,
  unusedDefinition,
  unverifiedStep,
]
