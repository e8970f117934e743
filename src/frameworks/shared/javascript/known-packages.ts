// These lists are about what is published on npm. They hold whichever runner a project uses.

const SCOPES_WITHOUT_STEPS =
  /^@?(babel|swc|esbuild|testing-library|cypress|percy|faker-js|opentelemetry|sentry|serenity-js|4tw)\b/
const PACKAGES_WITHOUT_STEPS =
  /^(dotenv|reflect-metadata|ts-node|tsx|tsconfig-paths|core-js|regenerator-runtime|source-map-support|module-alias|zone\.js|jest|jsdom|global-jsdom|chai|sinon|should|expect|colors|cross-fetch|isomorphic-fetch|whatwg-fetch|chromedriver|geckodriver|mochawesome|allure|dd-trace|esm)\b/
const BROWSER_LIBRARIES = /^(@?playwright|puppeteer|selenium-webdriver|webdriverio)(-core)?($|\/)/
/** Of quickpickle's own packages, only the paths `actions` and `outcomes` hold steps. */
const QUICKPICKLE_WORLDS = /^@quickpickle\/(?!.*\/(actions|outcomes)$)/
const POLYFILL_OR_STYLES = /polyfill|\.(s?css|less)$/

/** Says whether a module is imported for its effect, and is known to hold no steps. */
export function holdsNoSteps(specifier: string): boolean {
  const patterns = [
    SCOPES_WITHOUT_STEPS,
    PACKAGES_WITHOUT_STEPS,
    BROWSER_LIBRARIES,
    QUICKPICKLE_WORLDS,
    POLYFILL_OR_STYLES,
  ]
  return patterns.some((pattern) => pattern.test(specifier))
}

/** Says whether a package is a reporter or another tool for a runner, whose name may sound like one of steps. */
export function isRunnerTool(specifier: string): boolean {
  return /^@(cucumber|serenity-js|wdio)\/|^allure|report|format|preprocessor|cucumber-(pretty|junit|html)/.test(
    specifier,
  )
}

/** Says whether a package is a runner with step functions and a registry of its own. */
export function isStepRunner(name: string): boolean {
  return /^(@cucumber\/cucumber|playwright-bdd|quickpickle|(@\w+\/)?cypress-cucumber-preprocessor)$/.test(name)
}

/** Says whether a package is a test library whose own `when` and `given` are not steps. */
export function hasLookalikes(name: string): boolean {
  return /mock|testdouble|sinon|jest-when|given2|^(jasmine|mocha)-/.test(name)
}

/** Says whether a package exports a function that requires all the files of a folder. */
export function requiresFolders(name: string): boolean {
  return /^require-(all|dir|directory)$/.test(name)
}

/** Says whether a module is the test runner that a JavaScript runtime has built in. */
export function isBuiltInTestModule(specifier: string): boolean {
  return /^\w+:test$/.test(specifier)
}
