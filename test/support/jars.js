/** Writes class files, jars and repositories of them, so that tests need no JDK. test/jvm checks the same with real tools. */
import { createHash } from 'node:crypto'
import { deflateRawSync, gzipSync } from 'node:zlib'

const PUBLIC = 0x1

const u2 = (value) => Buffer.from([value >> 8, value])
const u4 = (value) => Buffer.concat([u2(value >>> 16), u2(value)])
const list = (items) => Buffer.concat([u2(items.length), ...items])

/** Collects the constants of a class. Each method gives the index of one, as two bytes. */
class Constants {
  entries = []

  add(tag, ...parts) {
    return u2(this.entries.push(Buffer.concat([Buffer.from([tag]), ...parts])))
  }

  text(text) {
    return this.add(1, u2(Buffer.byteLength(text)), Buffer.from(text))
  }

  class(name) {
    return this.add(7, this.text(name.replaceAll('.', '/')))
  }
}

function writeValue(value, constants) {
  const tagged = (tag, bytes) => Buffer.concat([Buffer.from(tag), bytes])
  if (typeof value === 'string') return tagged('s', constants.text(value))
  if (typeof value === 'boolean') return tagged('Z', constants.add(3, u4(Number(value))))
  if (Array.isArray(value)) return tagged('[', list(value.map((item) => writeValue(item, constants))))
  return tagged('@', writeAnnotation(value, constants))
}

function writeAnnotation({ type, ...elements }, constants) {
  const pairs = Object.entries(elements).map(([name, value]) =>
    Buffer.concat([constants.text(name), writeValue(value, constants)]),
  )
  return Buffer.concat([constants.text(`L${type.replaceAll('.', '/')};`), list(pairs)])
}

function writeMethod({ name = 'run', access = PUBLIC, annotations }, constants) {
  const body = list(annotations.map((annotation) => writeAnnotation(annotation, constants)))
  const attribute = Buffer.concat([constants.text('RuntimeVisibleAnnotations'), u4(body.length), body])
  return Buffer.concat([u2(access), constants.text(name), constants.text('()V'), list([attribute])])
}

/** An annotation is `{ type, ...elements }`, and a method is `{ name, access, annotations }`. */
export function classFile(name, methods = [], { access = PUBLIC, interfaces = [] } = {}) {
  const constants = new Constants()
  const body = Buffer.concat([
    u2(access),
    constants.class(name),
    constants.class('java.lang.Object'),
    list(interfaces.map((type) => constants.class(type))),
    list([]),
    list(methods.map((method) => writeMethod(method, constants))),
    list([]),
  ])
  return Buffer.concat([u4(0xcafebabe), u4(52), u2(constants.entries.length + 1), ...constants.entries, body])
}

export const given = (value, type = 'io.cucumber.java.en.Given') => ({ annotations: [{ type, value }] })

/** Writes fields of two or four bytes, each given as `[size, value]`, in the byte order of a zip archive. */
function fields(...pairs) {
  return Buffer.concat(pairs.map(([size, value]) => (size === 2 ? u2(value) : u4(value)).reverse()))
}

/** A gzip stream ends with the checksum that a zip archive needs too. */
const checksumOf = (bytes) => gzipSync(bytes, { level: 0 }).subarray(-8).readUInt32LE()

/** Packs the content of an entry. The result can go into many archives. */
export function pack(content) {
  const bytes = Buffer.from(content)
  return { packed: deflateRawSync(bytes), size: bytes.length, checksum: checksumOf(bytes) }
}

/** `entries` are pairs of a name and a content, which may be packed already. */
export function zip(entries) {
  const [files, directory] = [[], []]
  let offset = 0

  for (const [path, content] of entries) {
    const { packed, size, checksum } = content.packed ? content : pack(content)
    const name = Buffer.from(path)
    const common = fields([2, 20], [2, 0x800], [2, 8], [4, 0x210000], [4, checksum], [4, packed.length], [4, size])
    const lengths = fields([2, name.length], [2, 0])

    const file = Buffer.concat([Buffer.from('PK\x03\x04'), common, lengths, name, packed])
    directory.push(Buffer.from('PK\x01\x02\x14\0'), common, lengths, Buffer.alloc(10), fields([4, offset]), name)
    files.push(file)
    offset += file.length
  }

  const listing = Buffer.concat(directory)
  const end = fields([4, 0], [2, files.length], [2, files.length], [4, listing.length], [4, offset], [2, 0])
  return Buffer.concat([...files, listing, Buffer.from('PK\x05\x06'), end])
}

/** `classes` has the methods of each class by its qualified name, or else its bytes. */
export function jar(classes) {
  const toEntry = ([name, content]) => [
    `${name.replaceAll('.', '/')}.class`,
    Array.isArray(content) ? classFile(name, content) : content,
  ]
  return zip([['META-INF/MANIFEST.MF', 'Manifest-Version: 1.0\n'], ...Object.entries(classes).map(toEntry)])
}

/** Writes `group:artifact:version` as elements. The version may be left out. */
export function coordinates(name) {
  const [group, artifact, version] = name.split(':')
  return `<groupId>${group}</groupId><artifactId>${artifact}</artifactId>${version ? `<version>${version}</version>` : ''}`
}

export const dependency = (name, more = '') => `<dependency>${coordinates(name)}${more}</dependency>`

/** An item is `group:artifact:version`, or a whole element. */
export function dependencies(...items) {
  return `<dependencies>\n${items.map((item) => (item.startsWith('<') ? item : dependency(item))).join('\n')}\n</dependencies>`
}

export const managed = (...items) => `<dependencyManagement>${dependencies(...items)}</dependencyManagement>`

export const pom = (name, ...parts) =>
  `<project><modelVersion>4.0.0</modelVersion>${coordinates(name)}\n${parts.join('\n')}</project>\n`

/** Names the files of an artifact. `content` has its `jar`, the `parts` of its pom, and further jars by classifier. */
function listFiles(name, { jar: main, parts = [], ...classified }) {
  const [, artifact, version] = name.split(':')
  const stem = `${artifact}-${version}`
  return [
    ...(parts ? [[`${stem}.pom`, pom(name, ...parts)]] : []),
    ...(main ? [[`${stem}.jar`, main]] : []),
    ...Object.entries(classified).map(([classifier, bytes]) => [`${stem}-${classifier}.jar`, bytes]),
  ]
}

function layOut(artifacts, placeOf) {
  return Object.fromEntries(
    Object.entries(artifacts).flatMap(([name, content]) =>
      listFiles(name, content).map(([file, bytes]) => [`${placeOf(name.split(':'), bytes)}/${file}`, bytes]),
    ),
  )
}

/** Gives the files of a Maven repository. The keys of `artifacts` are `group:artifact:version`. */
export function mavenRepository(artifacts, folder = '.m2/repository') {
  return layOut(artifacts, ([group, ...rest]) => [folder, ...group.split('.'), ...rest].join('/'))
}

export function gradleCache(artifacts, folder = '.gradle') {
  const sha1 = (bytes) => createHash('sha1').update(bytes).digest('hex')
  return layOut(artifacts, (names, bytes) => [folder, 'caches/modules-2/files-2.1', ...names, sha1(bytes)].join('/'))
}
