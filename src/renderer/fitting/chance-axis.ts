/** An axis from 0% to 100%. */
export const chanceAxis = (text: string) =>
  ({
    type: 'linear',
    min: 0,
    max: 1,
    title: { display: true, text },
    ticks: { stepSize: 0.25, format: { style: 'percent', minimumFractionDigits: 0 } },
  }) as const
