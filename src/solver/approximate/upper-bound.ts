import { sum } from 'd3-array'
import type { GainTable } from '../curves/gain-table'
import { EXPECTATION } from '../risk-measure'
import { LoadGrid } from './load-grid'
import { finalValues, type Programme } from './programme'
import { Seat } from './seat'
import { WaveSteps } from './wave-steps'

/** Interpolation is used while its margin is under this share of what the link's programme gains. */
const SMALL_MARGIN = 0.01

/**
 * Interpolating is the same as rounding each won load up or down at random, and that noise raises a hinge's cost
 * by at most half its rate times the noise's standard deviation.
 */
function interpolationMargin({ link }: Programme, seats: Seat[], grid: LoadGrid): number {
  if (link.kind === 'bonding') return Infinity
  const variance = sum(
    seats,
    ({ rate, lot, shift }) => rate * lot.offer.highestChance * (shift % 1) * (1 - (shift % 1)),
  )
  return (sum(link.hinges, ({ rate }) => Math.max(0, rate)) * Math.sqrt(variance)) / (2 * grid.perLoad)
}

/**
 * A value that the programme cannot exceed without a grid, and with its waves as true Poisson streams. Where hours
 * are dear or a limit is hard, each load is rounded down to the grid, which can only help and so needs no margin.
 * `gains` is by bidder.
 */
export function boundOf(
  programme: Programme,
  gains: GainTable[],
  steps: number,
  winsPerStep: number,
): number {
  const grid = new LoadGrid(programme.link, steps)
  const groups = programme.groups.map(({ seats, wave }) => ({
    wave,
    seats: seats.map(({ lot, weight, mostLoad, rate, share, offset }) =>
      Object.assign(new Seat(lot, weight, mostLoad, rate, grid, gains[lot.index]), { share, offset }),
    ),
  }))
  const allSeats = groups.flatMap(({ seats }) => seats)
  const stake = sum(allSeats, ({ lot, rate, share }) => rate * share * lot.cost * Math.abs(lot.offer.gain(0)))
  let margin = interpolationMargin(programme, allSeats, grid)
  if (margin > SMALL_MARGIN * stake) {
    margin = 0
    for (const seat of allSeats) seat.shift = Math.floor(seat.shift)
  }

  const values = finalValues(programme.link, grid)
  for (const { seats, wave } of groups.reverse()) {
    if (wave) {
      const steps = new WaveSteps(seats, values, EXPECTATION, winsPerStep)
      steps.goBack(1)
      margin += steps.shortfall
    } else {
      // In place: each point reads only itself and points above it.
      seats[0].addGains(values, 0, values, 0)
    }
  }
  return values[0] + margin
}
