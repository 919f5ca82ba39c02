import type { HelpTerms } from './term'

const topics = import.meta.glob<HelpTerms>('./terms/*.ts', { eager: true, import: 'default' })

export const glossary = new Map(Object.values(topics).flatMap((terms) => Object.entries(terms)))
