export interface SkippedRow {
  /** Empty for a text file. */
  sheet: string
  row: number
  reason: string
}

/** A sheet, or a column of one, that gave nothing to the reading. */
export interface UnusedPart {
  sheet: string
  /** Absent for a whole sheet. */
  column?: { letter: string; heading: string }
  reason: string
}

/** One kind of comparison between the reading and the file's own figures, and how often it held. */
export interface FileCheck {
  /** Such as "The lines add up to the stated total". */
  claim: string
  passed: number
  failed: number
  /** The first few failures, each with its place. */
  failures: string[]
}

/**
 * `reconciled`: the file's own figures confirm the reading. `unchecked`: it has none to check by.
 * `needs-a-look`: a check failed, something that looks like bids was not used, or nothing could be read.
 */
export type ReadingVerdict = 'reconciled' | 'unchecked' | 'needs-a-look'

/** How far a reading can be trusted, and why. The rows that were left out are listed apart from it. */
export interface ReadingAccount {
  verdict: ReadingVerdict
  checks: FileCheck[]
  /** The notes that are the reason for a look. */
  warnings: string[]
  unused: UnusedPart[]
}

const MOST_NOTES = 200
const MOST_FAILURES = 5
const MOST_UNUSED = 500

/** Gathers what was left out of a file, what the reader decided, and what it could check. */
export class ImportReport {
  readonly skipped: SkippedRow[] = []
  private readonly noted = new Set<string>()
  private readonly warned = new Set<string>()
  private readonly checks = new Map<string, FileCheck>()
  private readonly unused = new Map<string, UnusedPart>()
  private unlisted = 0

  skip(sheet: string, row: number, reason: string): void {
    this.skipped.push({ sheet, row, reason })
  }

  leaveUnused(part: UnusedPart): void {
    if (this.unused.size < MOST_UNUSED) this.unused.set(JSON.stringify([part.sheet, part.column]), part)
  }

  note(text: string): void {
    if (this.noted.size < MOST_NOTES) this.noted.add(text)
    else if (!this.noted.has(text)) this.unlisted++
  }

  /** A note that the user should see before trusting the reading. */
  warn(text: string): void {
    if (this.warned.size < MOST_NOTES) this.warned.add(text)
    this.note(text)
  }

  /** Counts one comparison, which held unless a `failure` describes how it did not. */
  check(claim: string, failure?: string): void {
    const check = this.checks.get(claim) ?? { claim, passed: 0, failed: 0, failures: [] }
    this.checks.set(claim, check)
    if (!failure) check.passed++
    else if (check.failed++ < MOST_FAILURES) {
      check.failures.push(failure)
      this.warn(failure)
    }
  }

  get notes(): string[] {
    return this.unlisted ? [...this.noted, `There are ${this.unlisted} more notes.`] : [...this.noted]
  }

  get account(): ReadingAccount {
    const checks = [...this.checks.values()]
    return {
      verdict: this.warned.size ? 'needs-a-look' : checks.length ? 'reconciled' : 'unchecked',
      checks,
      warnings: [...this.warned],
      unused: [...this.unused.values()],
    }
  }
}

export const placeOf = (sheet: string, row: number, column?: string): string =>
  [sheet && `sheet "${sheet}"`, `row ${row}`, column && `column ${column}`].filter(Boolean).join(', ')

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

export function quoted(value: string | number): string {
  const text = String(value)
  return `"${text.length > 60 ? `${text.slice(0, 59)}…` : text}"`
}
