const MOST_BYTES = 150

/** Names of devices, with any extension: https://learn.microsoft.com/windows/win32/fileio/naming-a-file */
const RESERVED_BY_WINDOWS = /^(con|prn|aux|nul|(com|lpt)[\d¹²³]) *(\.|$)/i

/** The user's text as a name for a file or folder that every system accepts, and that names no other folder. */
export function safeName(text: string): string {
  const letters = [...text.replace(/[\p{Cc}\p{Cs}<>:"/\\|?*\s]+/gu, ' ')].slice(0, MOST_BYTES)
  while (Buffer.byteLength(letters.join('')) > MOST_BYTES) letters.pop()
  const name = letters.join('').replace(/^[. ]+|[. ]+$/g, '') || 'Untitled'
  return RESERVED_BY_WINDOWS.test(name) ? `_${name}` : name
}

export const fileNameOf = (text: string, extension: string): string => `${safeName(text)}.${extension}`
