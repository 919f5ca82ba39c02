/** Markup on cost as margin on price. */
export const marginOf = (markup: number): number => markup / (1 + markup)
