export interface SkippedRow {
  /** Empty for a text file. */
  sheet: string
  row: number
  reason: string
}

const MOST_NOTES = 200

/** What was left out of a file, and what the reader decided that the user should know. */
export class ImportReport {
  readonly skipped: SkippedRow[] = []
  private readonly noted = new Set<string>()
  private unlisted = 0

  skip(sheet: string, row: number, reason: string): void {
    this.skipped.push({ sheet, row, reason })
  }

  note(text: string): void {
    if (this.noted.size < MOST_NOTES) this.noted.add(text)
    else if (!this.noted.has(text)) this.unlisted++
  }

  get notes(): string[] {
    return this.unlisted ? [...this.noted, `There are ${this.unlisted} more notes.`] : [...this.noted]
  }
}

export const placeOf = (sheet: string, row: number, column?: string): string =>
  [sheet && `sheet "${sheet}"`, `row ${row}`, column && `column ${column}`].filter(Boolean).join(', ')

export function quoted(value: string | number): string {
  const text = String(value)
  return `"${text.length > 60 ? `${text.slice(0, 59)}…` : text}"`
}
