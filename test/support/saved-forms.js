/** The ways in which people save a text. */
export const FORMS = {
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'big-endian UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  tabs: (text) => Buffer.from(text.replace(/^ +/gm, '\t')),
  'trailing spaces': (text) => Buffer.from(text.replaceAll('\n', ' \t\n')),
  'non-breaking spaces': (text) => Buffer.from(text.replace(/(?<=Given|un) /g, '\u00a0')),
  'a tab after the keyword': (text) => Buffer.from(text.replace('Given ', 'Given\t')),
  'non-breaking indentation': (text) => Buffer.from(text.replace(/^ +(?=Given)/gm, '\u00a0\u00a0')),
  'decomposed accents': (text) => Buffer.from(text.normalize('NFD')),
}

export const CAUSE =
  /UTF-16|Windows-1252|byte-order mark|carriage return|non-breaking space|a tab|apart from its letter/
