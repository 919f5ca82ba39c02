/** What to call a tender, job or crew. */
export const labelOf = (item: { id: string; name?: string | undefined }): string => item.name || item.id
