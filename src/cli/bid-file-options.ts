import { InvalidArgumentError, Option, type Command } from 'commander'
import {
  AMOUNT_UNITS,
  answersSchema,
  RESULT_ROLES,
  SEPARATOR_NAMES,
  type Answers,
} from '../importing/options'

const CHOICES = {
  dateOrder: 'how to read a date such as 02/04/2026',
  decimal: 'the decimal mark of an amount such as 84.500',
  formulas: 'leave out formulas that have no saved value',
  prices: 'whether prices beside a quantity are per unit or for the line',
  totals: 'which counts where the lines do not add up to the stated total',
  repeats: 'what to do with several amounts of one bidder in one tender',
  alternates: 'whether alternate line items count in a bid',
  tables: 'what to do with several tables that price the same bidders',
  hidden: 'whether hidden and struck-out rows are read',
  doubts: 'go on where the reading does not agree with the file’s own figures',
} as const

const flagOf = (key: string): string => `--${key.replace(/[A-Z]/g, '-$&').toLowerCase()}`
const listed = (table: object): string => Object.keys(table).join(', ')

/** Parses a repeatable "heading=value", where the value is a key of `allowed`. */
const byColumn =
  (allowed: object) =>
  (text: string, earlier: Record<string, string> = {}): Record<string, string> => {
    const [, column, value] = /^(.+)=([^=]+)$/.exec(text) ?? []
    if (!Object.hasOwn(allowed, value))
      throw new InvalidArgumentError(`Give a heading or a letter, "=" and one of: ${listed(allowed)}.`)
    return { ...earlier, [column]: value }
  }

function parseSeparator(text: string): string {
  const named = Object.entries(SEPARATOR_NAMES).find(([name]) => name === text.toLowerCase())?.[1]
  const separator = named ?? (text === '\\t' ? '\t' : text)
  if (answersSchema.safeParse({ separator }).success) return separator
  throw new InvalidArgumentError(`Give one character, or one of: ${listed(SEPARATOR_NAMES)}.`)
}

function parseRow(text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text)
  throw new InvalidArgumentError('Give the number of a row, or 0 for a table without headings.')
}

export function addBidFileOptions(command: Command): Command {
  for (const [key, help] of Object.entries(CHOICES)) {
    const { options } = answersSchema.shape[key as keyof typeof CHOICES].unwrap()
    command.addOption(new Option(`${flagOf(key)} <answer>`, help).choices(options))
  }
  return command
    .option('--encoding <name>', 'the encoding of text that is not UTF-8 or UTF-16, such as windows-1250')
    .option(
      '--separator <character>',
      `what divides the columns of a text file: a character, or one of ${listed(SEPARATOR_NAMES)}`,
      parseSeparator,
    )
    .option(
      '--sheet <name>',
      'read only this sheet, by name or number; may be repeated',
      (name: string, earlier: string[] = []) => [...earlier, name],
    )
    .option('--heading-row <number>', 'the row that holds the headings, or 0 for none', parseRow)
    .option(
      '--column <heading=role>',
      `what a column holds, by heading or letter; may be repeated. Roles: ${listed(RESULT_ROLES)}`,
      byColumn(RESULT_ROLES),
    )
    .option(
      '--unit <heading=unit>',
      `what a column’s amounts are counted in; may be repeated. Units: ${listed(AMOUNT_UNITS)}`,
      byColumn(AMOUNT_UNITS),
    )
}

const asArgument = (value: unknown): string =>
  /^[\w=.-]+$/.test(String(value)) ? String(value) : `"${String(value)}"`

/** An answer as the options that give it. */
export function asOptions(answer: Answers): string {
  const valuesOf = (value: Answers[keyof Answers]): unknown[] => {
    if (Array.isArray(value)) return value
    return typeof value === 'object' ? Object.entries(value).map((pair) => pair.join('=')) : [value]
  }
  return Object.entries(answer)
    .flatMap(([key, value]) => valuesOf(value).map((one) => `${flagOf(key)} ${asArgument(one)}`))
    .join(' ')
}
