/** Has the focused field hand in its text. Blurring it would do nothing while the window is in the background. */
export function commitTyping(): void {
  const field = document.activeElement
  if (field instanceof HTMLTextAreaElement || (field instanceof HTMLInputElement && field.type === 'text')) {
    field.dispatchEvent(new Event('change', { bubbles: true }))
  }
}
