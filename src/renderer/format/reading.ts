/** What was made of typed text: a value, or why there is none. */
export type Reading<Value> = { value: Value; error?: undefined } | { value?: undefined; error: string }

export const quoted = (text: string): string => `"${text.length > 30 ? `${text.slice(0, 30)}…` : text}"`
