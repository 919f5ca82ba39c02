const MOST_BYTES = 150

/** The user's text as a file name that every system accepts, and that names no other folder. */
export function fileNameOf(text: string, extension: string): string {
  const letters = [...text.replace(/[\p{Cc}<>:"/\\|?*\s]+/gu, ' ')].slice(0, MOST_BYTES)
  while (Buffer.byteLength(letters.join('')) > MOST_BYTES) letters.pop()
  const name = letters.join('').replace(/^[. ]+|[. ]+$/g, '') || 'Untitled'
  const reservedByWindows = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(name)
  return `${reservedByWindows ? '_' : ''}${name}.${extension}`
}
