import { describe, expect, test } from 'vitest'
import { read } from '../read'
import { answered, BOTH, figures, UNDATED, withoutEstimates } from './figures'

const AWKWARD = (
  'Delta,Summit,Total Paving,Total Site Solutions,Best,Best Engineering,Budget Asphalt,Budget Builders,Page,Price,' +
  'Price Brothers,Low,Lowe,Rank,Bond,Bond Civil,Day,Long,Key,Award Roofing,First Place Paving,Mean Green,Average Joe Hauling,' +
  'Total Engineering,Budget Engineers,High,Spread,Grand,Apex Estimating,Estimate Masters LLC,City Engineering,Engineered Structures,Eng & Sons,County Line,' +
  'State Contracting,Quantity Surveyors Ltd,Unit Construction,Base,Net Zero,Prime,Standard,Target,Target Contractors,Reserve Paving,' +
  'Owner Built,A1,3M,Number One Paving,Lot Masters,Value Engineering,EE Cruz,Mark,Note,Street,Max,Ratio,Post,Gross,Bid Rite,Est. 1952 Paving'
).split(',')

/** Over a column, these could as well name a figure. */
const AMBIGUOUS = [
  'Price',
  'Low',
  'Base',
  'Gross',
  'Max',
  'Target',
  'Average Joe Hauling',
  'Value Engineering',
  'Total Engineering',
]

describe('a firm may be called anything', () => {
  test.each(AWKWARD)('%s, in a row', (name) => {
    const rows = [
      `K-1,2026-03-17,${name},1187450`,
      'K-1,2026-03-17,Quill Paving,1302800',
      'K-2,2026-04-22,Quill Paving,83900',
      `K-2,2026-04-22,${name},91250`,
    ]
    expect(figures(['Tender,Date,Bidder,Bid', ...rows].join('\n'))).toEqual(withoutEstimates(BOTH))
  })

  test.each(AWKWARD.filter((name) => !AMBIGUOUS.includes(name)))('%s, over a column', (name) => {
    const text = `Tender,Date,Estimate,Quill,${name}\nK-1,2026-03-17,1240000,1302800,1187450\nK-2,2026-04-22,86000,83900,91250`
    expect(figures(text)).toEqual(BOTH)
  })

  test.each([...AMBIGUOUS, 'Average', 'Total', 'Difference', 'Budget'])(
    '%s, over amounts that follow from nothing, is a firm or a question',
    (name) => {
      const text = `Tender,Date,Estimate,Quill,Osprey,${name}\nK-1,2026-03-17,1240000,1302800,1400000,1187450\nK-2,2026-04-22,86000,83900,99000,91250`
      const found = figures(text)
      if (typeof found === 'string') expect(found).toContain(`"${name}"`)
      else expect(found).toEqual([`${BOTH[0]} 1400000`, `${BOTH[1]} 99000`])
    },
  )

  test.each(AWKWARD.filter((name) => name !== 'Price'))('%s, over line items', (name) => {
    const text = `Contract K-1\nBid date: 2026-03-17\n,,Engineer's Estimate,,${name},,Quill Paving,\nItem,Qty,Unit price,Amount,Unit price,Amount,Unit price,Amount\nAsphalt,10,124000,1240000,118745,1187450,130280,1302800`
    expect(figures(text)).toEqual([BOTH[0]])
    expect(read(text).tenders[0].bids[0].bidder).toBe(name)
  })

  test.each([
    ['Delta', 115350, 7350],
    ['Low', 1187450, 83900],
    ['Average', 1245125, 87575],
    ['High', 1302800, 91250],
    ['Spread', 115350, 7350],
    ['Total', 2490250, 175150],
    ['Max', 1302800, 91250],
  ])('but "%s" is no firm where it follows from the bids', (name, first, second) => {
    const text = `Tender,Date,Estimate,Quill,Harrow,${name}\nK-1,2026-03-17,1240000,1302800,1187450,${first}\nK-2,2026-04-22,86000,83900,91250,${second}`
    expect(figures(text)).toEqual(BOTH)
  })
})

/** The usual history in a row for each bid. `more` gives the further cells of each row. */
function long(headings, more: (tender: number, bid: number) => unknown[] = () => []) {
  const rows = [
    ['K-1', '2026-03-17', 'Harrow Civil', 1187450, 1240000],
    ['K-1', '2026-03-17', 'Quill Paving', 1302800, 1240000],
    ['K-2', '2026-04-22', 'Harrow Civil', 83900, 86000],
    ['K-2', '2026-04-22', 'Quill Paving', 91250, 86000],
  ]
  return [headings, ...rows.map((row, at) => [...row, ...more(at >> 1, at % 2)])].join('\n')
}

describe('codes, flags and the owner’s prices are no bids', () => {
  test.each([
    'planned_price',
    'reserve_price',
    'reserveprice',
    'Upset price',
    'engineers_estimate',
    'Owner price',
    'Base price',
    'Budget',
    'estimated_value',
    'Reference value',
    'Official estimate',
    'ECV',
    'Pre-tender estimate',
    'design_price',
    'yotei',
  ])('%s', (heading) => expect(figures(long(`Tender,Date,Bidder,Bid,${heading}`))).toEqual(BOTH))

  test.each([
    ['vendor_no', (_, bid) => 1200451 + bid * 977],
    ['Supplier', (_, bid) => 1200451 + bid * 977],
    ['tax_id', (_, bid) => 912004510 + bid * 977],
    ['bid_id', (tender, bid) => 1200451 + tender * 2 + bid],
    ['zip', (_, bid) => 90210 + bid],
    ['is_low_bid', (_, bid) => 1 - bid],
    ['win', (_, bid) => 1 - bid],
    ['bid_won', (_, bid) => 1 - bid],
    ['valid_bid', () => 1],
    ['bid_round', () => 1],
    ['floor_price', (tender) => [1100000, 80000][tender]],
    ['ceiling_price', (tender) => [1400000, 95000][tender]],
    ['bid_bond', (tender, bid) => [59372, 4195][tender] + bid * 400],
    ['log_bid', (tender, bid) => [13.98, 11.33][tender] + bid / 10],
    ['norm_bid', (tender, bid) => [0.958, 1.051, 0.976, 1.061][tender * 2 + bid]],
  ])('%s', (heading, cell) => {
    expect(figures(long(`Tender,Date,Bidder,Bid,Estimate,${heading}`, (...at) => [cell(...at)]))).toEqual(
      BOTH,
    )
    const first = long(`Tender,Date,Bidder,Bid,Estimate,${heading}`, (...at) => [cell(...at)]).replace(
      /^(.*),(.*)$/gm,
      '$2,$1',
    )
    expect(figures(first)).toEqual(BOTH)
  })

  test.each([
    'id,date,estimate,firm1,bid1,firm2,bid2',
    'id,date,estimate,bidder_1_id,bidder_1_amount,bidder_2_id,bidder_2_amount',
    'id,date,estimate,winner_id,winning_bid,runner_up_id,runner_up_bid',
    'id,date,estimate,first_firm_code,first_price,second_firm_code,second_price',
    'id,date,reserve,Vendor no (lowest),Price (lowest),Vendor no (second lowest),Price (second lowest)',
    'id,date,estimate,Firm_id_A,Bid_Price_A,Firm_id_B,Bid_Price_B',
    'id,date,estimate,winner_reg_no,winner_price,loser_reg_no,loser_price',
  ])('firms by number: %s', (headings) => {
    const text = `${headings}\nK-1,2026-03-17,1240000,1100011,1187450,1100022,1302800\nK-2,2026-04-22,86000,1100022,83900,1100033,91250`
    expect(figures(text)).toEqual(BOTH)
  })

  test.each([
    'contract_no,open_date,title,reserve_price,min_price,award_price',
    'Ref,Opened,Works,Budget,Lower limit,Contract price',
    'case_id,bid_date,subject,expected_price,lowest_limit_price,successful_bid',
    'no,date,name,ceiling_price,floor,winning_amount',
  ])('awards alone: %s', (headings) => {
    const text = `${headings}\n90-1,2026-03-17,Pump house,1240000,1100000,1187450\n90-2,2026-04-22,Depot lighting,86000,80000,83900`
    const found = figures(text)
    expect(found.map((line) => line.split(': ')[1])).toEqual(['1187450', '83900'])
    if (!headings.includes('ceiling')) expect(found).toEqual(BOTH.map((line) => line.replace(/ \d+$/, '')))
  })

  test.each([
    'ocid,tender.tenderPeriod.endDate,tender.value.amount,bids.details.0.tenderers.0.name,bids.details.0.value.amount,bids.details.1.tenderers.0.name,bids.details.1.value.amount',
    'ocid,date,tender_value_amount,bids_0_tenderer_name,bids_0_value_amount,bids_1_tenderer_name,bids_1_value_amount',
    'id,date,tender/value/amount,bids[0].name,bids[0].amount,bids[1].name,bids[1].amount',
    'ocid,date,planning/budget/amount/amount,bids/details/0/tenderers/0/name,bids/details/0/value/amount,bids/details/1/tenderers/0/name,bids/details/1/value/amount',
  ])('flattened records: %s', (headings) => {
    const text = `${headings}\nK-1,2026-03-17,1240000,Harrow Civil,1187450,Quill Paving,1302800\nK-2,2026-04-22,86000,Quill Paving,91250,Harrow Civil,83900`
    expect(figures(text)).toEqual(BOTH)
    expect(read(text).tenders[1].bids.map(({ bidder }) => bidder)).toEqual(['Quill Paving', 'Harrow Civil'])
  })

  test.each(['design_price', 'list_price', 'price', 'base_amount'])(
    '%s beside the winner’s price is asked about',
    (heading) => {
      const text = `Ref,Date,${heading},threshold_price,win_price,title\nK-1,2026-03-17,1240000,1100000,1187450,Pump house\nK-2,2026-04-22,86000,80000,83900,Depot`
      expect(answered(text, { column: { C: 'estimate' } })).toEqual(
        BOTH.map((line) => line.replace(/ \d+$/, '')),
      )
    },
  )

  test('a tender’s value beside its bids', () => {
    expect(figures(long('Tender,Date,Bidder,Value,Tender Value in ₹'))).toEqual(BOTH)
  })

  test('flattened records with ids, currencies and the award', () => {
    const bid = (at) =>
      ['id', 'status', 'tenderers/0/id', 'tenderers/0/name', 'value/amount', 'value/currency'].map(
        (key) => `bids/details/${at}/${key}`,
      )
    const text = [
      [
        'ocid,id,date,tender/id,tender/title,tender/value/amount,tender/value/currency,tender/numberOfTenderers',
        ...bid(0),
        ...bid(1),
        'awards/0/value/amount,awards/0/suppliers/0/name',
      ],
      'ocds-1,r1,2026-03-17,K-1,Ring road,1240000,USD,2,1,valid,1100011,Harrow Civil,1187450,USD,2,disqualified,1100022,Quill Paving,1302800,USD,1187450,Harrow Civil',
      'ocds-2,r2,2026-04-22,K-2,Fence,86000,USD,2,1,valid,1100022,Quill Paving,91250,USD,2,valid,1100011,Harrow Civil,83900,USD,83900,Harrow Civil',
    ].join('\n')
    expect(figures(text)).toEqual([`${BOTH[0]}!`, BOTH[1]])
  })

  test('flattened records with a row for each bid', () => {
    expect(
      figures(long('ocid,date,bids/details/tenderers/name,bids/details/value/amount,tender/value/amount')),
    ).toEqual(BOTH)
    expect(
      figures(
        long('ocid,date,bids/details/0/tenderers/0/name,bids/details/0/value/amount,tender/value/amount'),
      ),
    ).toEqual(BOTH)
  })
})

describe('a number tells tenders apart better than their title', () => {
  test.each([
    'pid',
    'cid',
    'aucid',
    'tid',
    'ref',
    'No',
    'id',
    'proj',
    'CN',
    'lettingid',
    'Job #',
    'case',
    'key',
  ])('%s', (heading) => {
    const text = `title,bidder,${heading},estimate,bid\nRepairs,Harrow Civil,15,1240000,1187450\nRepairs,Quill Paving,15,1240000,1302800\nRepairs,Osprey,16,86000,83900\nRepair,Tamarack,16,86000,91250`
    expect(figures(text)).toEqual(UNDATED)
  })

  test('without a number, another estimate under one title is another tender', () => {
    const text =
      'Project,Bidder,Estimate,Bid\nRepairs,Harrow Civil,1240000,1187450\nRepairs,Quill Paving,1240000,1302800\nRepairs,Osprey,86000,83900\nRepairs,Tamarack,86000,91250'
    expect(figures(text)).toEqual(UNDATED)
  })
})
