import type { z } from 'zod'
import { problemAt, valueAt } from './place'
import type { FieldPath, Problem } from '../feedback/problem'

const TYPE_WORDS: Record<string, string> = {
  number: 'a number',
  int: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  object: 'a set of fields in { }',
}

const count = (value: number | bigint): string => value.toLocaleString('en-US', { maximumFractionDigits: 20 })

function show(value: unknown): string {
  if (Array.isArray(value)) return 'a list'
  if (typeof value === 'object' && value) return 'a set of fields'
  return typeof value === 'string' ? `the text "${value.slice(0, 40)}"` : String(value)
}

const oneOf = (values: readonly unknown[], value: unknown): string =>
  `must be ${values.map((option) => JSON.stringify(option)).join(' or ')}, not ${show(value)}`

function causeOf(issue: z.core.$ZodIssue, value: unknown): string {
  if (value === undefined) return 'is missing'
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${TYPE_WORDS[issue.expected] ?? issue.expected}, not ${show(value)}`
    case 'invalid_value':
      return oneOf(issue.values, value)
    case 'too_small':
      if (issue.origin === 'string') return 'must not be empty'
      if (issue.origin === 'array') return `must list at least ${count(issue.minimum)}`
      return `must be ${issue.inclusive ? 'at least' : 'more than'} ${count(issue.minimum)}`
    case 'too_big':
      if (issue.origin === 'string') return `must be at most ${count(issue.maximum)} characters long`
      if (Array.isArray(value))
        return `has ${count(value.length)} entries; the limit is ${count(issue.maximum)}`
      return `must be ${issue.inclusive ? 'at most' : 'less than'} ${count(issue.maximum)}`
    case 'invalid_format':
      return issue.format === 'date'
        ? `must be a real date, as in 2027-03-01, not ${show(value)}`
        : issue.message
    case 'invalid_union':
      if ('options' in issue && Array.isArray(issue.options)) return oneOf(issue.options, value)
      return `must be a number, or a list of one number per period, not ${show(value)}`
    default:
      return issue.message
  }
}

/** Rewords the schema's complaints for the person who must mend the file. */
export function shapeProblems(root: unknown, issues: z.core.$ZodIssue[], base: FieldPath = []): Problem[] {
  return issues.flatMap((issue) => {
    const path = [...base, ...(issue.path as FieldPath)]
    if (issue.code === 'unrecognized_keys') {
      return issue.keys.map((key) =>
        problemAt(root, [...path, key], 'is an unknown field; check its spelling'),
      )
    }
    if (issue.code === 'invalid_union') {
      const inList = issue.errors.find((branch) => branch.some((inner) => inner.path.length > 0))
      if (inList) return shapeProblems(root, inList, path)
    }
    return [problemAt(root, path, causeOf(issue, valueAt(root, path)))]
  })
}
