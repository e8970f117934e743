import { cSharp } from '../../languages/c-sharp/index.js'
import type { MsBuildProject } from '../../manifests/msbuild.js'
import { CodeSearch } from '../../syntax/search.js'
import type { Project } from '../framework.js'
import { hasSpecFlowExpressions, listReferences, listSources, MENTIONS_RUNNER } from './project-file.js'

/** How a project's runner calls its bindings. That depends on the product, its version, its plugins and its config. */
export interface Edition {
  name: 'Reqnroll' | 'SpecFlow'
  /** An invalid binding fails the run. SpecFlow 3 only logs it. */
  checksBindings: boolean
  /** A group that did not match is still an argument, as in SpecFlow 3. It is absent where that is not known. */
  passesUnmatchedGroups?: boolean
  /** Reqnroll does so from 3.0 to 3.2. See https://github.com/reqnroll/Reqnroll/blob/v3.3.3/CHANGELOG.md */
  mayTakeNotImplementedAsPending: boolean
  failsPendingSteps: boolean
  /** A plugin may convert arguments in its own way. */
  replacesConversion: boolean
  /** The project has its own way to find the arguments of a step. */
  replacesMatching: boolean
}

/** This claims only what holds for every version. */
export const ANY_EDITION: Edition = {
  name: 'Reqnroll',
  checksBindings: false,
  mayTakeNotImplementedAsPending: true,
  failsPendingSteps: false,
  replacesConversion: true,
  replacesMatching: false,
}

const PLAIN_PACKAGE =
  /^(TechTalk\.|SpecRun\.)?(Reqnroll|SpecFlow)($|,|\.(MsTest|NUnit|xUnit|TUnit|Tools|Autofac|Windsor|Microsoft|ExternalData|Plus|Actions|Verify|\d))|Allure|ReportPortal|DependencyInjection/i
const CUSTOM_CONVERSION = /\b(I?StepArgumentTypeConverter|StepArgumentTransformationAttribute|TypeDescriptor\.Add\w+)\b/
const CUSTOM_MATCHING = /\bI?(MatchArgumentCalculator|StepDefinitionMatchService|TestExecutionEngine)\b/

function listVersions(projects: MsBuildProject[]): string[] {
  return projects
    .flatMap(({ items }) => items)
    .filter(({ include, update }) =>
      [...include, ...update].some((name) => /^Reqnroll(\.(MsTest|NUnit|xUnit|TUnit).*)?$/i.test(name)),
    )
    .flatMap((item) => item.metadata('VersionOverride') ?? item.metadata('Version') ?? [])
}

/** `projects` are the suite's project and those that it refers to. */
export function readEdition(
  { workspace, sources }: Project,
  projects: MsBuildProject[],
  { isSpecFlow, failsPendingSteps }: { isSpecFlow: boolean; failsPendingSteps: boolean },
): Edition {
  const search = new CodeSearch(sources, [cSharp])
  const files = projects.flatMap((project) => listSources(workspace, project)).filter((file) => file.endsWith('.cs'))
  const packages = projects.flatMap(listReferences).filter((name) => !/(proj|\.targets|\.props)$/.test(name))
  const isReqnroll = !isSpecFlow && packages.some((name) => /^Reqnroll/i.test(name))
  const isOldSpecFlow = isSpecFlow && !projects.some(hasSpecFlowExpressions)

  const versions = listVersions(projects)
  const failsNotImplemented =
    versions.length > 0 && versions.every((version) => /^([12]\.|3\.([3-9]|\d\d))/.test(version))
  return {
    name: isSpecFlow ? 'SpecFlow' : 'Reqnroll',
    checksBindings: isReqnroll,
    passesUnmatchedGroups: isReqnroll || isOldSpecFlow ? isOldSpecFlow : undefined,
    mayTakeNotImplementedAsPending: !isSpecFlow && !failsNotImplemented,
    failsPendingSteps,
    replacesConversion:
      packages.some((name) => MENTIONS_RUNNER.test(name) && !PLAIN_PACKAGE.test(name)) ||
      files.some((file) => search.has(file, CUSTOM_CONVERSION)),
    replacesMatching: files.some((file) => search.has(file, CUSTOM_MATCHING)),
  }
}
