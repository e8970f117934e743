/** What the names of packages and libraries tell, before any jar is opened. */

/** Two names that start with this many same parts, such as `com.vendor`, have one owner. */
const PARTS_OF_DOMAIN = 2

/** Many owners share these domains, so it takes one more part to name one. */
const SHARED_DOMAIN = /^(org\.(eclipse|apache)|(io|com)\.git(hub|lab)|[a-z]{2}\.(gov|co|com|org|ac))\./

/** The groups of widely used libraries, none of which has steps. */
export const GROUP_WITHOUT_STEPS =
  /^(io\.(cucumber|rest-assured|qameta|appium|quarkus|quarkiverse|github\.bonigarcia)|info\.cukes|junit|net\.(serenity-bdd|masterthought)|ch\.qos|log4j|commons-\w+|jakarta|javax|androidx|com\.(google|fasterxml|aventstack|codeborne|microsoft\.playwright)|org\.(junit|testng|assertj|hamcrest|mockito|slf4j|seleniumhq|springframework|projectlombok|jetbrains|scala-lang|codehaus|testcontainers|awaitility|apache\.(commons|logging|httpcomponents|poi|groovy)))(\.|$)/

const NAMES_STEPS = /cucumber|gherkin|step|glue|bdd/i
const NAMES_TOOL = /report|plugin|adapter|agent|formatter|runner|parallel|listener|parent|bom$/i
export const NAMES_TESTS = /e2e|test|automation|qa/i

export function isInPackage(own: string, name: string): boolean {
  return name === '' || `${own}.`.startsWith(`${name}.`)
}

export function domainOf(name: string): string {
  const count = SHARED_DOMAIN.test(name) ? PARTS_OF_DOMAIN + 1 : PARTS_OF_DOMAIN
  return name.split('.').slice(0, count).join('.')
}

/** Tells whether a library is a plugin, a reporter or the like, which may use Cucumber but has no steps. */
export function isTool({ artifact }: { artifact: string }): boolean {
  return NAMES_TOOL.test(artifact)
}

export function namesSteps(name: string): boolean {
  return NAMES_STEPS.test(name)
}

export function isStepLibrary(library: { artifact: string }): boolean {
  return namesSteps(library.artifact) && !isTool(library)
}

/** Tells whether a group or a package is a widely used library's. One that the glue points at is looked at anyway. */
export function isKnownWithoutSteps(name: string, packages: readonly string[]): boolean {
  return GROUP_WITHOUT_STEPS.test(name) && !packages.some((glue) => domainOf(glue) === domainOf(name))
}
