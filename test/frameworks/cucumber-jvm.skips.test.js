import { describe } from 'node:test'
import { java } from '../support/families.js'
import { testFaults } from '../support/script-faults.js'

const throwing = (exception) =>
  java(['Given a cart'], `@Given("a cart") public void cart() { throw new ${exception}; }`)

describe('a stub that skips its scenario does not fail Cucumber-JVM', () => {
  testFaults({
    'JUnit 5': [throwing('TestAbortedException("not implemented")'), 'warning pending-step', /skip the scenario/],
    'JUnit 4': [throwing('AssumptionViolatedException("not implemented")'), 'warning pending-step'],
    TestNG: [throwing('org.testng.SkipException("TODO")'), 'warning pending-step'],
    'a skip for another reason': [throwing('TestAbortedException("no printer")')],
    'another exception': [throwing('IllegalStateException("not implemented")'), 'error pending-step'],
  })
})
