export interface Line {
  text: string
  offset: number
}

/** Splits a text into lines, where one that ends in a backslash goes on in the next. */
export function joinContinuedLines(text: string): Line[] {
  const lines: Line[] = []
  let offset = 0
  let open: Line | undefined

  for (const written of text.split('\n')) {
    const line = open ?? { text: '', offset }
    if (!open) lines.push(line)

    const goesOn = written.endsWith('\\')
    const content = goesOn ? `${written.slice(0, -1).trimEnd()} ` : written
    line.text += open ? content.trimStart() : content
    open = goesOn ? line : undefined
    offset += written.length + 1
  }
  return lines
}
