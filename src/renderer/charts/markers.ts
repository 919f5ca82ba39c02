import type { AnnotationOptions } from 'chartjs-plugin-annotation'
import type { Colours } from './colours'

export interface Marker {
  at: number
  label: string
  colour: Exclude<keyof Colours, 'series'>
}

const LINE_HEIGHT = 17

/** Labelled vertical lines. Each label has a row of its own, so that close markers stay readable. */
export const markerLines = (markers: Marker[], colours: Colours): AnnotationOptions[] =>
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
      position: 'start',
      yAdjust: row * LINE_HEIGHT,
      color: colours[colour],
      backgroundColor: colours.surface,
      padding: 2,
      borderRadius: 2,
      font: { size: 11, weight: 'bold' },
      z: 10,
    },
  }))
