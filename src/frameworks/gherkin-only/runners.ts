import type { GherkinOptions } from '../../gherkin/parse.js'
import { KARATE_GHERKIN, OFFICIAL_GHERKIN } from './dialects.js'
import type { Ecosystem } from './manifests.js'

/** A runner that is recognised, but not read. Any one of its signs is enough. */
export interface Runner {
  name: string
  /** The packages that a manifest names for it. */
  packages?: Partial<Record<Ecosystem, RegExp>>
  /** The source files of its language, and a line by which one of them uses it. */
  source?: [file: RegExp, line: RegExp]
  /** A file that only its projects have. */
  marker?: RegExp
  /** The path that it gives its features. Such a feature is its own, whatever else the module holds. */
  featurePath?: RegExp
  /** It is absent for a runner whose parser is its own, or is not known. */
  gherkin?: GherkinOptions
  /** It looks like a runner that is read, or runs through one, so the reader of that one would get it wrong. */
  displacesOthers?: true
  /** It is a backend of cucumber-jvm, so it has that parser, and may share its features with steps in Java. */
  isJvmBackend?: true
}

const CPP = /\.(cc|cpp|cxx|h|hh|hpp|mm)$/
const DOTNET = /\.(cs|fs|fsx|vb)$/

function ofPython(name: string, module: string, distribution = module): Runner {
  return {
    name,
    packages: { python: new RegExp(`^${distribution}$`) },
    source: [/\.py$/, new RegExp(`^\\s*(from|import)\\s+${module}(\\s|\\.|$)`, 'm')],
  }
}

function ofGo(name: string, path: string): Runner {
  const module = `github\\.com/${path}(/v\\d+)?`
  return {
    name,
    packages: { go: new RegExp(`^${module}$`) },
    source: [/\.go$/, new RegExp(`^\\s*(import\\s+)?(\\S+\\s+)?"${module}"`, 'm')],
  }
}

function ofNpm(name: string): Runner {
  return { name, packages: { npm: new RegExp(`^${name}$`) } }
}

function ofDotnet(name: string): Runner {
  return {
    name,
    packages: { nuget: new RegExp(`^${name}(\\.|$)`, 'i') },
    source: [DOTNET, new RegExp(`^\\s*(global\\s+)?(using|open|Imports)\\s+${name}\\b`, 'm')],
  }
}

function ofElixir(name: string, use: string): Runner {
  return {
    name,
    packages: { mix: new RegExp(`^${name}$`) },
    source: [/\.exs?$/, new RegExp(`^\\s*use\\s+${use}\\b`, 'm')],
  }
}

function ofDart(name: string): Runner {
  return {
    name,
    packages: { pub: new RegExp(`^${name}$`) },
    source: [/\.dart$/, new RegExp(`^import\\s+['"]package:${name}/`, 'm')],
  }
}

function ofSwift(name: string): Runner {
  return {
    name,
    packages: { swift: new RegExp(`^${name}(\\.git)?$`, 'i') },
    source: [/\.(swift|m)$/, new RegExp(`^\\s*[#@]?import\\s+[<"]?${name.replace('-', '_')}\\b`, 'm')],
  }
}

export const KARATE: Runner = {
  name: 'Karate',
  packages: {
    jvm: /^karate-(core|junit\d|apache|jersey|netty|gatling|testng|playwright)$/,
    npm: /^@karatelabs\/karate$/,
  },
  source: [/\.(java|kt|scala|groovy)$/, /^import\s+(static\s+)?(com\.intuit\.karate|io\.karatelabs)\./m],
  marker: /(^|\/)karate-config(-\w+)?\.js$/,
  gherkin: KARATE_GHERKIN,
}

/** Where a module shows several, the earlier one is named. */
export const RUNNERS: Runner[] = [
  { name: 'Katalon', featurePath: /(^|\/)Include\/features\// },
  { name: 'Squish', featurePath: /(^|\/)tst_[^/]+\/test\.feature$/ },
  {
    name: 'Gwen',
    packages: { npm: /^@gweninterpreter\//, jvm: /^gwen(-web)?(_[\d.]+)?$/ },
    marker: /(^|\/)gwen\.conf$/,
  },
  KARATE,

  {
    name: 'Cucumber for Scala',
    isJvmBackend: true,
    packages: { jvm: /^cucumber-scala(_|$)/ },
    source: [/\.scala$/, /^\s*import\s+(io\.cucumber|cucumber\.api)\.scala\b/m],
    gherkin: OFFICIAL_GHERKIN,
  },
  {
    name: 'Cucumber for Groovy',
    isJvmBackend: true,
    packages: { jvm: /^cucumber-groovy$/ },
    source: [
      /\.groovy$/,
      /^\s*(import\s+(static\s+)?|this\.metaClass\.mixin\()(io\.cucumber|cucumber\.api)\.(groovy|java)\b/m,
    ],
    gherkin: OFFICIAL_GHERKIN,
  },
  {
    name: 'Cucumber for Clojure',
    packages: { jvm: /^(cucumber-clojure|kaocha-cucumber|lein-cucumber|burpless)$/ },
    source: [/\.clj[cs]?$/, /[[(]\s*(lambdaisland\.cucumber\.dsl|cucumber\.runtime\.clj|burpless)\b/],
  },
  { name: 'QAF', packages: { jvm: /^qaf(-support|-cucumber)?$/ } },
  { name: 'JBehave', packages: { jvm: /^jbehave-gherkin$/ } },
  { name: 'Green Coffee', packages: { jvm: /^(greencoffee|green-coffee)$/ } },

  {
    name: 'cwt-cucumber',
    packages: { cmake: /^cwt[-_]cucumber(\.git)?$/ },
    source: [CPP, /^\s*#\s*include\s*[<"](cwt\/|[./\w]*\/)?cucumber\.hpp/m],
  },
  {
    name: 'amp-cucumber-cpp-runner',
    packages: { cmake: /^(amp-cucumber-cpp-runner(\.git)?|cucumber_cpp\.runner)$/ },
    source: [CPP, /^\s*#\s*include\s*[<"]cucumber_cpp\//m],
  },
  // Ruby's Cucumber parses its features, and calls its steps over a socket.
  {
    name: 'cucumber-cpp',
    packages: { cmake: /^cucumber-?cpp(\.git)?$/i },
    source: [CPP, /^\s*#\s*include\s*[<"]cucumber-cpp\//m],
    gherkin: OFFICIAL_GHERKIN,
    displacesOthers: true,
  },
  { name: 'GUnit', source: [CPP, /^\s*#\s*include\s*[<"]GUnit\/GSteps/m] },

  ofElixir('cabbage', 'Cabbage\\.Feature'),
  ofElixir('white_bread', 'WhiteBread\\.Context'),
  { ...ofElixir('cucumber', 'Cucumber\\.StepDefinition'), name: 'Cucumber for Elixir' },
  { name: 'cucumberl', packages: { mix: /^cucumberl$/ } },

  ofDart('bdd_widget_test'),
  ofDart('flutter_gherkin'),
  { ...ofDart('gherkin'), name: 'Gherkin for Dart' },
  ofDart('pickled_cucumber'),
  ofDart('ogurets'),

  ofDotnet('Xunit.Gherkin.Quick'),
  ofDotnet('TickSpec'),
  ofDotnet('NBehave'),

  ofSwift('XCTest-Gherkin'),
  ofSwift('Cucumberish'),
  ofSwift('CucumberSwift'),

  {
    name: 'Test::BDD::Cucumber',
    source: [/\.(pl|pm|t)$/, /^\s*use\s+Test::BDD::Cucumber\b/m],
    marker: /(^|\/)(\.pherkin\.ya?ml|step_definitions\/.*_steps\.pl)$/,
  },
  { name: 'Cucumber for Lua', marker: /(^|\/)step_definitions\/.*\.lua$/, displacesOthers: true },
  {
    name: 'Cucumber for Haskell',
    packages: { cabal: /^(chuchu|abacate|cucumber-haskell)$/ },
    source: [/\.hs$/, /^import\s+(qualified\s+)?(Test\.Chuchu|Language\.Abacate|(\w+\.)*(Cucumber|Gherkin))\b/m],
  },
  {
    name: 'Cucumber for R',
    packages: { cran: /^cucumber$/ },
    source: [/\.[Rr]$/, /^\s*(library\(["']?cucumber\b|cucumber::)/m],
  },
  { name: 'Pester', marker: /\.[Ss]teps\.ps1$/ },
  {
    name: 'Vanessa for 1C',
    marker:
      /(^|\/)(V[AB]Params[^/]*\.json|Configuration\.mdo|ConfigDumpInfo\.xml|packagedef|step_definitions\/.*\.(os|epf|bsl))$/,
  },

  { name: 'pytest-bdd-ng', packages: { python: /^pytest-bdd-ng$/ }, displacesOthers: true },
  ofPython('aloe', 'aloe(_\\w+)?', 'aloe(-\\w+)?'),
  ofPython('lettuce', 'lettuce'),
  ofPython('morelia', 'morelia'),
  ofPython('freshen', 'freshen'),

  // https://github.com/go-bdd/gobdd/blob/67fcd17453/go.mod#L6
  { ...ofGo('gobdd', 'go-bdd/gobdd'), gherkin: OFFICIAL_GHERKIN },
  // https://github.com/regen-network/gocuke/blob/a4fc0d4351/go.mod#L8
  { ...ofGo('gocuke', 'regen-network/gocuke'), gherkin: OFFICIAL_GHERKIN },
  ofGo('gucumber', '(gucumber|lsegal)/gucumber'),

  // https://github.com/Arthy000/gherkin-testcafe/blob/6baa979cbd/package.json#L60
  { ...ofNpm('gherkin-testcafe'), gherkin: OFFICIAL_GHERKIN, displacesOthers: true },
  ...[
    'yadda',
    'ember-cli-yadda',
    'cucumber-jest',
    'jest-runner-cucumber',
    'gherkin-jest',
    'stucumber',
    'vitest-cucumber-plugin',
    'karma-cucumberjs',
    '@autometa/runner',
  ].map(ofNpm),
]
