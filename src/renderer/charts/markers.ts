import type { AnnotationOptions } from 'chartjs-plugin-annotation'
import type { Colours } from './colours'

export interface Marker {
  at: number
  label: string
  colour: Exclude<keyof Colours, 'series'>
}

const LINE_HEIGHT = 15

/** Labelled vertical lines. Each label has a row of its own, so that close markers stay readable. */
export const markerLines = (
  markers: Marker[],
  colours: Colours,
  side: 'top' | 'bottom' = 'top',
): AnnotationOptions[] =>
  markers.map(({ at, label, colour }, row) => ({
    type: 'line',
    scaleID: 'x',
    value: at,
    borderColor: colours[colour],
    borderWidth: 1.5,
    borderDash: [4, 3],
    label: {
      display: !!label,
      content: label,
      position: side === 'top' ? 'start' : 'end',
      yAdjust: (side === 'top' ? row : -row) * LINE_HEIGHT,
      color: colours[colour],
      backgroundColor: colours.surface,
      padding: { x: 2, y: 1 },
      borderRadius: 2,
      font: { weight: 'bold' },
      z: 10,
    },
  }))
