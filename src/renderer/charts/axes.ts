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
