// Needs a JDK's `javac` and `jar` on the path; Debian's package default-jdk-headless will do.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { mavenRepository } from '../support/jars.js'
import { shop, shopPom } from '../support/jvm-shop.js'
import { brief, node, project, ROOT } from '../support/project.js'

const RUNTIME = 'import java.lang.annotation.*;\n@Retention(RetentionPolicy.RUNTIME)'

/** Declares a keyword's annotation in the shape that Cucumber gives it. */
const keyword = (language, name) => `package io.cucumber.java.${language};
  ${RUNTIME} @Repeatable(${name}.${name}s.class)
  public @interface ${name} {
    String value();
    @Retention(RetentionPolicy.RUNTIME) @interface ${name}s { ${name}[] value(); }
  }`

/** The library is compiled against these, and its jar does not hold them. */
const CUCUMBER = {
  'Given.java': keyword('en', 'Given'),
  'Angenommen.java': keyword('de', 'Angenommen'),
  'ParameterType.java': `package io.cucumber.java; ${RUNTIME}
    public @interface ParameterType { String value(); String name() default ""; boolean useForSnippets() default false; }`,
  'En.java': 'package io.cucumber.java8; public interface En { default void Given(String text, Runnable body) {} }',
}

/** It has what a reader of class files may trip over: wide constants, lambdas, a bridge method and other annotations. */
const LIBRARY = String.raw`package com.shop.common;
  import io.cucumber.java.ParameterType;
  import io.cucumber.java.de.Angenommen;
  import io.cucumber.java.en.Given;
  import java.lang.annotation.*;
  import java.util.function.Supplier;

  public class Common implements Supplier<String> {
    @Retention(RetentionPolicy.RUNTIME) @interface Note { long size(); Class<?> type(); ElementType[] places(); }
    static final String USER = "the user ";
    @Deprecated static final double RATE = 1.5;

    @Note(size = 1L << 40, type = String.class, places = {ElementType.METHOD})
    @Given(USER + "signs in") public void signIn() { Runnable later = () -> System.out.println(USER + this); }

    @Given("a box") @Given("a bag") public void container() {}
    @Given("^(\\d+) pears$") public void pears(int count) {}
    @Angenommen("ein Körbchen voll 🍐") public void basket() {}
    @Given("a receipt") public String get() { return ""; }

    @ParameterType(value = "red|blue", useForSnippets = true) public String colour(String text) { return text; }
    public static class Inner { @Given("a {colour} lamp") public void lamp(String colour) {} }
  }`

const LAMBDAS = `package com.shop.common;
  public class Lambdas implements io.cucumber.java8.En { public Lambdas() { Given("some lambda", () -> {}); } }`

const STEPS = [
  'a cart',
  'the user signs in',
  'a box',
  'a bag',
  '3 pears',
  'ein Körbchen voll 🍐',
  'a receipt',
  'a red lamp',
]

function compile(sources) {
  const cwd = project({ ...CUCUMBER, ...sources })
  execFileSync('javac', ['-encoding', 'UTF-8', '-d', '.', ...readdirSync(cwd)], { cwd })
  return cwd
}

function archive(cwd, flags) {
  execFileSync('jar', [flags, 'out.jar', 'com'], { cwd })
  return readFileSync(join(cwd, 'out.jar'))
}

async function checkWith(jar, steps) {
  const home = project(mavenRepository({ 'com.shop:common-steps:2.1': { jar } }))
  const cwd = project({ ...shop(steps), 'pom.xml': shopPom(['com.shop:common-steps:2.1']) })

  const env = { HOME: home, USERPROFILE: home, MAVEN_OPTS: '' }
  const { code, stdout } = await node([join(ROOT, 'dist/cli.js'), '--format', 'json'], { cwd, env })
  return [code, brief(JSON.parse(stdout))]
}

const classes = compile({ 'Common.java': LIBRARY })

for (const [kind, flags] of Object.entries({ compressed: 'cf', stored: 'cf0' })) {
  test(`the steps of a ${kind} jar are verified, and a misspelt one is an error`, async () => {
    const jar = archive(classes, flags)

    assert.deepEqual(await checkWith(jar, STEPS), [0, []])
    assert.deepEqual(await checkWith(jar, [...STEPS, 'the user sings in', 'a pink lamp']), [
      1,
      ['undefined-step src/test/resources/cart.feature:11', 'undefined-step src/test/resources/cart.feature:12'],
    ])
  })
}

test('a class of lambdas keeps the doubt, and the annotations beside it still bind', async () => {
  const jar = archive(compile({ 'Common.java': LIBRARY, 'Lambdas.java': LAMBDAS }), 'cf')
  assert.deepEqual(await checkWith(jar, [...STEPS, 'some lambda']), [
    0,
    ['unverified-step src/test/resources/cart.feature:11'],
  ])
})

test('a jar with too many files for a plain zip archive is read', async () => {
  const source = `import java.io.*; import java.nio.file.*; import java.util.zip.*;
    public class Pack { public static void main(String[] args) throws IOException {
      try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(new FileOutputStream("large.jar")))) {
        for (int i = 0; i < 70000; i++) zip.putNextEntry(new ZipEntry("data/" + i));
        zip.putNextEntry(new ZipEntry(args[0]));
        Files.copy(Paths.get(args[1], args[0]), zip);
      } } }`
  const cwd = compile({ 'Pack.java': source })
  execFileSync('java', ['-cp', '.', 'Pack', 'com/shop/common/Common.class', classes], { cwd })

  assert.deepEqual(await checkWith(readFileSync(join(cwd, 'large.jar')), ['a cart', 'a box']), [0, []])
})
