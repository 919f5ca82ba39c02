import { Question, type AnswerChoice } from './question'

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
/** A check that fails no more often than this points to slips in the file, and not to a wrong reading. */
const SLIPS = 0.1

const sentence = (place: string, cause: string): string => (place ? `${capitalised(place)}: ${cause}` : cause)

/** Gathers what was left out of a file, what the reader decided, and what it could check. */
export class ImportReport {
  readonly skipped: SkippedRow[] = []
  private readonly noted = new Set<string>()
  private readonly warned = new Set<string>()
  private readonly checks = new Map<string, FileCheck>()
  private readonly unused = new Map<string, UnusedPart>()
  private unlisted = 0
  private readonly doubted: Question[] = []
  private readonly firstFailures = new Map<string, { place: string; cause: string }>()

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

  /** `choices` are the other ways to read the file. Without an `accept` label, they are the only ones offered. */
  doubt(
    place: string,
    cause: string,
    choices: AnswerChoice[] = [],
    accept = 'Go on with it as it was read',
  ): void {
    this.warn(sentence(place, cause))
    const ways = accept ? [...choices, { label: accept, answer: { doubts: 'accept' as const } }] : choices
    if (this.doubted.length < MOST_FAILURES) this.doubted.push(new Question(place, cause, ways))
  }

  /** Counts one comparison, which held unless a `cause` says how it did not. A failure is a reason for a look. */
  check(claim: string, place: string, cause: string): void {
    const check = this.checks.get(claim) ?? { claim, passed: 0, failed: 0, failures: [] }
    this.checks.set(claim, check)
    if (!cause) check.passed++
    else if (check.failed++ < MOST_FAILURES) {
      check.failures.push(sentence(place, cause))
      this.warn(sentence(place, cause))
    }
  }

  /** A check that puts the whole reading in doubt if it fails often. */
  compare(claim: string, place: string, cause: string): void {
    this.check(claim, place, cause)
    if (cause && !this.firstFailures.has(claim)) this.firstFailures.set(claim, { place, cause })
  }

  brokenChecks(): Question[] {
    return [...this.checks.values()].flatMap(({ claim, passed, failed }) => {
      const first = this.firstFailures.get(claim)
      if (!first || failed <= SLIPS * (passed + failed)) return []
      const others = failed > 1 ? ` The same check fails ${failed} times in ${passed + failed}.` : ''
      return new Question(first.place, `${first.cause}${others} Correct the columns, or go on?`, [
        { label: 'Go on with it as it was read', answer: { doubts: 'accept' } },
      ])
    })
  }

  /** Why the reading cannot be trusted as it is. The first is put to the user, unless they have accepted it. */
  get doubts(): Question[] {
    return [...this.doubted, ...this.brokenChecks()]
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
