import { greatest } from 'd3-array'
import type { ResultRole } from '../options'
import type { Content } from '../tables/content'
import type { Column } from '../tables/table'
import { RANKS, type Guess } from './guess'

/** A column with its role. */
export interface Field extends Column, Guess {
  content: Content
  /** The user chose the role. */
  given: boolean
  /** Its values gave the role, since its heading did not. */
  inferred?: boolean
  /** The 2 of "Bidder 2". The winner has 0. */
  place: number | undefined
}

export const withRole = (fields: Field[], ...roles: ResultRole[]): Field[] =>
  fields.filter(({ role }) => roles.includes(role))

/** The highest in rank, and of those the first; a column with values comes before an empty one. */
export const bestOf = (fields: Field[]): Field | undefined => greatest(fields, standing)

export const standing = ({ rank, content }: Field): number =>
  rank + (content.kind === 'empty' ? RANKS.empty : 0)
