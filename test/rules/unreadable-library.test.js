import { classFile, given, jar, mavenRepository, pack, zip } from '../support/jars.js'
import { shop, shopPom, shopScript, stepsJar } from '../support/jvm-shop.js'
import { testRule } from '../support/rule-tester.js'

const CLASS = 'com/shop/Steps.class'
const SOUND = stepsJar('Steps', 'the moon is full')
const UNVERIFIED = ['unverified-step src/test/resources/cart.feature:4']
const STEPS = shop(['a cart', 'the moon is full'])

const withJar = (bytes) => ({
  ...STEPS,
  'build.gradle': shopScript('testImplementation(files("a.jar"))'),
  'a.jar': bytes,
})
const message = (file, reason) => `Cannot read ${file}: ${reason}. The steps that it may define are unverified.`
const refused = (bytes, reason) => ({
  files: withJar(bytes),
  findings: [`build.gradle:3:1 ${message('a.jar', reason)}`],
  also: UNVERIFIED,
})

const steps = classFile('com.shop.Steps', [given('the moon is full')])
const large = pack(Buffer.concat([classFile('com.shop.Large'), Buffer.alloc(15 * 2 ** 20)]))

testRule('unreadable-library', {
  valid: {
    'a sound jar': { files: withJar(SOUND) },
    'a jar that starts with a script': { files: withJar(Buffer.concat([Buffer.from('#!/bin/sh\n'), SOUND])) },
    'a jar that has a class twice': { files: withJar(zip([CLASS, CLASS].map((name) => [name, steps]))) },
    'a damaged class outside the glue': {
      files: withJar(jar({ 'com.shop.Steps': steps, 'org.Other': Buffer.from('?') })),
    },
  },
  invalid: {
    'a pointer of Git LFS': refused('version https://git-lfs.github.com/spec/v1\n', 'it is not a zip archive'),
    'a download that was cut short': refused(SOUND.subarray(0, -30), 'its end is missing'),
    'a class that is cut short': refused(
      zip([[CLASS, steps.subarray(0, -5)]]),
      `${CLASS} in it is not a valid class file`,
    ),
    'a class that unpacks to more than it claims': refused(
      zip([[CLASS, { ...pack(steps), size: 10 }]]),
      `${CLASS} in it is damaged`,
    ),
    'a class that is too large': refused(
      zip([[CLASS, Buffer.alloc(17 * 2 ** 20)]]),
      `${CLASS} in it is too large: it is 17 MB, and the limit is 16 MB`,
    ),
    'classes that are too large together': refused(
      zip(Array.from({ length: 18 }, (_, index) => [`com/shop/Large${index}.class`, large])),
      'more than 256 MB of it would have to be unpacked',
    ),
    'the pom of a library of steps': {
      files: {
        ...STEPS,
        'pom.xml': shopPom(['com.shop:steps:1']),
        '.mvn/maven.config': '-Dmaven.repo.local=m2\n',
        ...mavenRepository({ 'com.shop:steps:1': { jar: jar({}), parts: ['<name>'] } }, 'm2'),
        '.gitignore': 'm2\n',
      },
      findings: [`pom.xml:4:1 ${message('m2/com/shop/steps/1/steps-1.pom', 'it is not valid XML at line 2')}`],
      also: UNVERIFIED,
    },
  },
})
