let onMac = false

export function setPlatform(platform: string): void {
  onMac = platform === 'darwin'
}

/** Hints are written with a PC's keys. This names them as the user's own keyboard does. */
export const withOwnKeys = (hint: string): string =>
  onMac
    ? hint
        .replaceAll('Ctrl+', '⌘')
        .replaceAll('Alt+', '⌥')
        .replace(/(?<=⌘)Enter/g, 'Return')
    : hint
