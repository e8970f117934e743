import assert from 'node:assert/strict'
import { test } from 'node:test'
import { wish } from 'spec-sync/runner'
import { cucumber, defines, feature } from '../support/fixtures.js'
import { cli, project, write } from '../support/project.js'

class ProjectSteps {
  givenAnEmptyProject() {
    this.folder = project()
  }

  givenACucumberjsProjectThatDefinesS(pattern) {
    this.folder = project(cucumber([], ...defines(pattern)))
  }

  givenAScenarioWithTheStepS(step) {
    write(this.folder, { 'features/cart.feature': feature([`Given ${step}`]) })
  }
}

class CommandSteps {
  project = wish(ProjectSteps)

  async whenIRunSpecsyncWithS(command) {
    this.result = await cli(this.project.folder, command)
  }

  thenTheExitCodeIsN(code) {
    assert.equal(this.result.code, code)
  }

  thenTheOutputHasS(text) {
    assert.ok((this.result.stdout + this.result.stderr).includes(text))
  }
}

wish({ testFn: test })
wish('./gate.feature', [CommandSteps])
