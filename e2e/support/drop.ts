/** A drop from the system's file manager, as Chromium receives it. */
export async function drop(page, path) {
  const session = await page.context().newCDPSession(page)
  const drag = { x: 600, y: 300, data: { items: [], files: [path], dragOperationsMask: 1 } }
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, ...drag })
}
