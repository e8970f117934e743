import { isUtf8 } from 'node:buffer'

export type Charset = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252'

export interface Decoded {
  /** Without the byte-order mark; line ends are as saved. */
  text: string
  encoding: Charset
  bom: boolean
}

/** Bytes 0x80 to 0x9f. Some Node versions decode Windows-1252 as Latin-1, so TextDecoder will not do. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

export function sniff(bytes: Buffer): Charset {
  const [first, second] = bytes
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  if (first === 0xfe && second === 0xff) return 'utf-16be'
  if (bytes.length >= 4 && bytes.length % 2 === 0) {
    if (first && !second && bytes[2] && !bytes[3]) return 'utf-16le'
    if (!first && second && !bytes[2] && bytes[3]) return 'utf-16be'
  }
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252'
}

function toText(bytes: Buffer, encoding: Charset): string {
  if (encoding === 'utf-8') return bytes.toString('utf8')
  if (encoding === 'windows-1252') {
    return bytes.toString('latin1').replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80))
  }
  if (bytes.length % 2) throw new Error('it starts as UTF-16 but ends in half a character')
  return (encoding === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le')
}

export function decode(data: Uint8Array): Decoded {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.byteLength)
  const encoding = sniff(bytes)
  const text = toText(bytes, encoding)
  if (text.slice(0, 64).includes('\0')) throw new Error('it is binary, or in an encoding other than UTF-8 or UTF-16')
  const bom = text.startsWith('\ufeff')
  return { text: bom ? text.slice(1) : text, encoding, bom }
}

/** The reverse of `decode`. Windows-1252 text must hold only characters of that code page. */
export function encode({ text, encoding, bom }: Decoded): Buffer {
  const whole = bom ? `\ufeff${text}` : text
  if (encoding === 'utf-8') return Buffer.from(whole)
  if (encoding === 'utf-16le') return Buffer.from(whole, 'utf16le')
  if (encoding === 'utf-16be') return Buffer.from(whole, 'utf16le').swap16()
  const toByte = (char: string): string => String.fromCharCode(0x80 + WINDOWS_1252.indexOf(char))
  return Buffer.from(whole.replace(/[\u0100-\uffff]/g, toByte), 'latin1')
}
