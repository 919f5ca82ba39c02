/** The text of a paste that is meant for the screen itself, and not for a field or a dialog. */
export function pastedTable(event: ClipboardEvent): string | undefined {
  const elsewhere = event.target instanceof Element && event.target.closest('input, textarea')
  const text = event.clipboardData?.getData('text/plain')
  if (elsewhere || event.defaultPrevented || document.querySelector('[role=dialog]') || !text?.trim())
    return undefined
  event.preventDefault()
  return text
}
