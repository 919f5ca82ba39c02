import { formatMoneyShort } from '../format/money'
import { numberFormat } from '../format/locale'

const axis = (text: string, spell: (value: number) => string) =>
  ({
    type: 'linear',
    title: { display: !!text, text, padding: 0 },
    ticks: {
      maxRotation: 0,
      maxTicksLimit: 8,
      includeBounds: false,
      callback: (value: number | string) => spell(Number(value)),
    },
  }) as const

export const moneyAxis = (title = '') => axis(title, formatMoneyShort)

export const shareAxis = (title = '') =>
  axis(title, (share) => numberFormat({ style: 'percent', maximumFractionDigits: 2 }).format(share))

/** An axis from 0% to 100%. */
export const chanceAxis = (text: string) =>
  ({
    type: 'linear',
    min: 0,
    max: 1,
    title: { display: true, text },
    ticks: { stepSize: 0.25, format: { style: 'percent', minimumFractionDigits: 0 } },
  }) as const
