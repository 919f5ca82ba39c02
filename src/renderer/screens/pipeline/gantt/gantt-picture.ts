import { hoursByPeriod } from '../../../../portfolio/edits/work'
import { faint, type Colours } from '../../../charts/colours'
import { pictureOf } from '../../../charts/picture'
import { formatHours } from '../../../format/numbers'
import type { GanttRow } from './gantt-rows'

const [WIDTH, NAMES, ROW, LABEL] = [1200, 220, 22, 84]
/** The tallest canvas that every system can draw. */
const MOST_PIXELS = 30_000

/** The whole chart as a PNG, the rows that are scrolled out of view too. */
export async function ganttPicture(title: string, rows: GanttRow[], periods: string[], colours: Colours) {
  const height = (rows.length + 1) * ROW
  const scale = Math.min(2, MOST_PIXELS / height)
  const canvas = Object.assign(document.createElement('canvas'), {
    width: WIDTH * scale,
    height: height * scale,
  })
  // The picture takes its scale and typeface from the canvas as the page lays it out.
  Object.assign(canvas.style, { width: `${WIDTH}px`, position: 'fixed', visibility: 'hidden' })
  document.body.append(canvas)

  const pen = canvas.getContext('2d')!
  const step = (WIDTH - NAMES) / periods.length
  pen.scale(scale, scale)
  pen.font = `11px ${getComputedStyle(canvas).fontFamily}`
  pen.textBaseline = 'middle'
  for (let at = 0; at < periods.length; at += Math.ceil(LABEL / step)) {
    pen.fillStyle = colours.grid
    pen.fillRect(NAMES + at * step, 0, 1, height)
    pen.fillStyle = colours.muted
    pen.fillText(periods[at], NAMES + at * step + 4, ROW / 2)
  }
  for (const [index, { name, list, work, span, inHand }] of rows.entries()) {
    const top = (index + 1) * ROW
    pen.fillStyle = colours.text
    pen.textAlign = 'left'
    pen.fillText(name.slice(0, 40), 0, top + ROW / 2, NAMES - 8)
    pen.textAlign = 'center'
    const colour = list === 'unadvertised' ? colours.unadvertised : inHand ? colours.neutral : colours.accent
    for (const [at, hours] of (span ? hoursByPeriod(work, span) : []).entries()) {
      const left = NAMES + ((span?.from ?? 1) - 1 + at) * step
      pen.fillStyle = faint(colour, 0.35)
      pen.fillRect(left, top + 2, step, ROW - 4)
      pen.fillStyle = colours.text
      if (step >= 36) pen.fillText(formatHours(hours), left + step / 2, top + ROW / 2, step - 2)
    }
  }
  return pictureOf(canvas, title, colours).finally(() => canvas.remove())
}
