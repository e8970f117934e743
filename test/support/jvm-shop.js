/** A project for cucumber-jvm that defines "a cart" itself, and takes its other steps from libraries. */
import { feature } from './fixtures.js'
import { dependencies, given, jar, pom } from './jars.js'

export const CUCUMBER = 'io.cucumber:cucumber-java:7.20.1'

/** The steps are on the lines from 3. Without `glue`, the whole class path is scanned. */
export function shop(steps, glue = ['com.shop']) {
  const setting = glue.length > 0 ? `cucumber.glue=${glue.join(',')}\n` : ''
  return {
    'src/test/resources/cart.feature': feature(steps.map((text) => `Given ${text}`)),
    'src/test/resources/junit-platform.properties': setting,
    'src/test/java/com/shop/till/RunTest.java': `
      package com.shop.till;
      import org.junit.platform.suite.api.*;
      @Suite @IncludeEngines("cucumber") @SelectClasspathResource("cart.feature")
      public class RunTest {}`,
    'src/test/java/com/shop/till/CartSteps.java': `
      package com.shop.till;
      import io.cucumber.java.en.Given;
      public class CartSteps { @Given("a cart") public void cart() {} }`,
  }
}

export const shopPom = (items, ...parts) => pom('com.shop:till:1', dependencies(CUCUMBER, ...items), ...parts)

export const shopScript = (...lines) =>
  `dependencies {\n  testImplementation("${CUCUMBER}")\n  ${lines.join('\n  ')}\n}\n`

/** A jar with one class in the glue, which has a step for each pattern. */
export const stepsJar = (name, ...patterns) => jar({ [`com.shop.common.${name}`]: patterns.map((text) => given(text)) })
