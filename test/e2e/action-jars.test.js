import assert from 'node:assert/strict'
import { join } from 'node:path'
import { test } from 'node:test'
import { annotationsOf, runAction, runOnPull } from '../support/action.js'
import { GitHub } from '../support/github.js'
import { dependency, gradleCache, mavenRepository } from '../support/jars.js'
import { shop, shopPom, shopScript, stepsJar } from '../support/jvm-shop.js'
import { project } from '../support/project.js'

const LIBRARY = 'com.shop:common-steps:1'
const JAR = stepsJar('Steps', 'the moon is full')
const home = project({
  ...mavenRepository({ [LIBRARY]: { jar: JAR } }),
  ...mavenRepository({ [LIBRARY]: { jar: JAR } }, 'elsewhere'),
  ...gradleCache({ [LIBRARY]: { jar: JAR } }),
  'lib/common-steps.jar': JAR,
})
const env = { HOME: home, USERPROFILE: home, MAVEN_OPTS: '', GRADLE_USER_HOME: '' }
const outside = join(home, 'lib/common-steps.jar').replaceAll('\\', '/')

const OUTSIDE = {
  "Maven's local repository": { 'pom.xml': shopPom([LIBRARY]) },
  'a repository that .mvn names': {
    'pom.xml': shopPom([LIBRARY]),
    '.mvn/maven.config': `-Dmaven.repo.local=${join(home, 'elsewhere')}\n`,
  },
  'a system path': {
    'pom.xml': shopPom([dependency(LIBRARY, `<scope>system</scope><systemPath>${outside}</systemPath>`)]),
  },
  "Gradle's cache": { 'build.gradle': shopScript(`testImplementation("${LIBRARY}")`) },
  'a path in a script': { 'build.gradle': shopScript(`testImplementation(files("${outside}"))`) },
}

/** Gives the rules that a pull request with the library's step breaks, when it is trusted and when it is only data. */
async function checkBothWays(t, build) {
  const github = await GitHub.start(t, shop(['a cart']))
  const pull = github.openPull({ ...shop(['a cart', 'the moon is full']), ...build }, { fork: true })
  const rules = () => annotationsOf(github.checkRuns.at(-1)).map((annotation) => annotation.split(' ')[0])

  await runOnPull(github, pull, { env })
  const trusted = rules()
  await runAction(github, { event: 'pull_request_target', payload: { pull_request: pull }, sha: pull.base.sha, env })
  return [trusted, rules()]
}

for (const [place, build] of Object.entries(OUTSIDE)) {
  test(`a jar in ${place} is read, but not where the pull request is only data`, async (t) => {
    assert.deepEqual(await checkBothWays(t, build), [[], ['suspect-step']])
  })
}

test('a jar in the pull request is read under either event', async (t) => {
  const build = { 'build.gradle': shopScript('testImplementation(fileTree("lib"))'), 'lib/common-steps.jar': JAR }
  assert.deepEqual(await checkBothWays(t, build), [[], []])
})
