// A Maven project with a class path of 200 jars, which are sized like those of a real local repository.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import {
  classFile,
  coordinates,
  dependencies,
  given,
  jar,
  managed,
  mavenRepository,
  pack,
  zip,
} from '../../test/support/jars.js'
import { CUCUMBER, shop, shopPom } from '../../test/support/jvm-shop.js'
import { seededRandom } from '../random.js'

const JARS = 200
const MAKERS = 40
const LIBRARY_STEPS = 400

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

/** Most jars have some dozens of classes, and a few have thousands. */
const countClasses = (random) => Math.ceil(20 * 200 ** (random() ** 2))

/** Most of a real pom is about its plugins. */
const plugins = (count) => {
  const plugin = (index) =>
    `<plugin>${coordinates(`org.tools:plugin-${index}:1.0`)}<configuration>${times(6, (n) => `<option${n}>value</option${n}>`).join('\n')}</configuration></plugin>`
  return `<build><plugins>${times(count, plugin).join('\n')}</plugins></build>`
}

/** No maker is one that spec-sync knows, so every pom and every jar is opened. */
function listArtifacts() {
  const random = seededRandom(17)
  const noise = Buffer.from(times(1500, () => random() * 256))
  const content = pack(Buffer.concat([classFile('org.Any'), noise, Buffer.alloc(2000)]))
  const groupOf = (index) => `org.maker${index % MAKERS}`
  const nameOf = (index) => `${groupOf(index)}:library-${index}:1.0`

  const parents = times(MAKERS, (index) => [
    `${groupOf(index)}:family:1.0`,
    { parts: ['<packaging>pom</packaging>', managed(...times(40, nameOf)), plugins(80)] },
  ])
  const libraries = times(JARS - 1, (index) => {
    const brought = times(4, (child) => index * 4 + child + 1).filter((child) => child < JARS - 1)
    const folder = `${groupOf(index).replace('.', '/')}/library${index}`
    const entries = times(countClasses(random), (n) => [`${folder}/part${n >> 4}/SomeClass${n}.class`, content])
    const parent = `<parent>${coordinates(`${groupOf(index)}:family:1.0`)}</parent>`
    return [nameOf(index), { jar: zip(entries), parts: [parent, dependencies(...brought.map(nameOf)), plugins(25)] }]
  })
  return Object.fromEntries([...parents, ...libraries])
}

/** Without `installed`, the same project has an empty local repository, and the library's steps are unverified. */
export function writeJarSuite(folder, { installed, glue }) {
  const texts = times(LIBRARY_STEPS, (index) => `the library does thing number${index}`)
  const classes = times(LIBRARY_STEPS / 20, (index) => [
    `com.shop.common.Steps${index}`,
    texts.slice(index * 20, index * 20 + 20).map((text) => given(text)),
  ])
  const steps = { jar: jar(Object.fromEntries(classes)), parts: [dependencies(CUCUMBER)] }

  const files = {
    ...shop(['a cart', ...texts.slice(0, 20)], glue),
    'pom.xml': shopPom(['com.shop:common-steps:1.0', 'org.maker0:library-0:1.0']),
    '.mvn/maven.config': '-Dmaven.repo.local=.m2/repository\n',
    ...(installed && mavenRepository({ ...listArtifacts(), 'com.shop:common-steps:1.0': steps })),
  }
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true })
    writeFileSync(join(folder, file), content)
  }
}
