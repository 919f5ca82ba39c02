/** A drop from the system's file manager, as Chromium receives it. `meanwhile` runs just before the files are let go. */
export async function drop(page, path, meanwhile = async () => {}) {
  const session = await page.context().newCDPSession(page)
  // On the side bar, which stays in place while a screen is still being filled in.
  const drag = { x: 60, y: 20, data: { items: [], files: [path], dragOperationsMask: 1 } }
  const send = (type) => session.send('Input.dispatchDragEvent', { type, ...drag })
  await send('dragEnter')
  await send('dragOver')
  await meanwhile()
  await send('drop')
}
