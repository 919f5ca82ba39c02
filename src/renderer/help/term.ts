export interface GlossaryEntry {
  title: string
  text: string
}

/** Each file in `terms/` has one of these as its default export, keyed as `<HelpTerm term="…">` names them. */
export type HelpTerms = Record<string, GlossaryEntry>
