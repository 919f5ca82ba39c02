import type { HelpTerms } from '../term'

export default {
  portfolio: {
    title: 'Portfolio',
    text: 'One plan: your crews, your jobs in hand, and the tenders that you may bid for. Every change is saved as you make it.',
  },
  calendar: {
    title: 'Calendar',
    text: 'The weeks, months or quarters over which hours are set against capacity. Each is called a period.',
  },
  'closed-periods': {
    title: 'Closed periods',
    text: 'Periods that are over. Their hours stay on record, but cost nothing more. Moving the calendar forward closes the first open period and adds one at the end.',
  },
  crew: {
    title: 'Crew',
    text: 'A pool of labour whose hours can go to any job, such as paving or drainage. One crew is enough if your people are interchangeable.',
  },
  capacity: {
    title: 'Capacity',
    text: 'The man-hours that a crew can work in one period without overtime. Hours within it are already paid for in your estimates.',
  },
  'outsourcing-rate': {
    title: 'Extra cost of a bought-in hour',
    text: 'How much more an hour costs when you must buy it in than when your own crew works it. If your own costs 50 and a subcontractor 88, enter 38.',
  },
  overtime: {
    title: 'Overtime',
    text: 'Hours over capacity that your own crew works before you buy any in: up to a share of capacity, at an extra cost per hour that is no more than outsourcing.',
  },
  'idle-cost': {
    title: 'Cost of an idle hour',
    text: 'What you still pay for an hour of capacity that no job uses. The higher it is, the lower you should bid to fill an empty period.',
  },
  'job-in-hand': {
    title: 'Job in hand',
    text: 'Work that you are already committed to. It uses capacity before any new tender does. A tender that you record as won counts as one by itself.',
  },
  synergy: {
    title: 'Synergy',
    text: 'A saving that you make only if you win every one of a set of tenders, such as one site set-up for two neighbouring jobs. A negative saving is an extra cost.',
  },
  'risk-aversion': {
    title: 'Attitude to risk',
    text: 'The largest stake at which the firm would still take an even chance of gaining the stake or losing half of it. The smaller it is, the more expected profit the plan gives up to avoid a bad year.',
  },
} satisfies HelpTerms
