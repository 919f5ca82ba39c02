import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
  type ChartConfiguration,
} from 'chart.js'
import annotation from 'chartjs-plugin-annotation'
import { region } from '../format/locale'
import type { Colours } from './colours'

Chart.register(BarController, BarElement, LineController, LineElement, PointElement)
Chart.register(CategoryScale, LinearScale, Filler, Legend, Tooltip, annotation)

Chart.defaults.animation = false
Chart.defaults.maintainAspectRatio = false

Chart.defaults.elements.point.radius = 0
Chart.defaults.elements.line.borderWidth = 2
Chart.defaults.plugins.legend.position = 'bottom'
Object.assign(Chart.defaults.plugins.legend.labels, { boxWidth: 14, boxHeight: 8, padding: 8 })

export type ChartConfig = ChartConfiguration<'bar' | 'line', unknown[]>

export function drawChart(
  canvas: HTMLCanvasElement,
  config: ChartConfig,
  colours: Colours,
  onPaper: boolean,
) {
  Chart.defaults.color = colours.muted
  Chart.defaults.borderColor = colours.grid
  Chart.defaults.font.family = getComputedStyle(canvas).fontFamily
  Chart.defaults.font.size = onPaper ? 9.5 : 11
  // At least double density, so that a saved picture stays sharp in a document.
  const density = Math.max(devicePixelRatio, onPaper ? 3 : 2)
  // Printing lays the page out again, and a chart that followed would be caught half drawn.
  if (onPaper)
    Object.assign(canvas, {
      width: canvas.parentElement!.clientWidth,
      height: canvas.parentElement!.clientHeight,
    })
  return new Chart(canvas, {
    ...config,
    options: {
      responsive: !onPaper,
      devicePixelRatio: density,
      locale: region.value.numbers,
      ...config.options,
    },
  })
}
