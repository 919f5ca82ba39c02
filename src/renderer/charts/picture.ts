import type { Colours } from './colours'

/** The chart under its title, on a solid ground: a bare canvas is transparent and unreadable once pasted. */
export async function pictureOf(chart: HTMLCanvasElement, title: string, colours: Colours) {
  const scale = chart.width / chart.clientWidth
  const margin = 16 * scale
  const heading = 28 * scale
  const picture = new OffscreenCanvas(chart.width + 2 * margin, chart.height + heading + 2 * margin)
  const pen = picture.getContext('2d')!
  pen.fillStyle = colours.surface
  pen.fillRect(0, 0, picture.width, picture.height)
  pen.fillStyle = colours.text
  pen.font = `600 ${14 * scale}px ${getComputedStyle(chart).fontFamily}`
  pen.textBaseline = 'top'
  pen.fillText(title, margin, margin, chart.width)
  pen.drawImage(chart, margin, margin + heading)
  const png = await picture.convertToBlob({ type: 'image/png' })
  return new Uint8Array(await png.arrayBuffer())
}
