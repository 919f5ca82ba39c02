import { describe, expect, test } from 'vitest'
import { lines, read, tryRead, workbook } from './read'

const amounts = (content, options = {}) =>
  lines(content, options).map((line) => line.split(' | ').slice(2).join(' | '))
const EXPECTED = ['2500 | Acme=3000, Birch=2900']
const HEAD = 'Item,Description,Qty,Unit,Unit Price,Total,Unit Price,Total,Unit Price,Total'
const NAMES = ",,,,Engineer's Estimate,,Acme,,Birch,"
const ITEMS =
  '1,Mobilization,1,LS,500,500,1000,1000,700,700\n2,Total station survey,10,HR,200,2000,200,2000,220,2200'
const TAB = `${NAMES}\n${HEAD}\n${ITEMS}`

describe('bidders across the top', () => {
  test.each([
    ['names above the headings', TAB],
    ['a stated total', `${TAB}\n,TOTAL BID,,,,2500,,3000,,2900`],
    ['a total that adds up every column', `${TAB}\nTotal,,11,,700,2500,1200,3000,920,2900`],
    ['a total without a label', `${TAB}\n,,,,,2500,,3000,,2900`],
    ['a total under the unit price, as merged cells leave it', `${TAB}\nTotal,,,,2500,,3000,,2900,`],
    [
      'figures below the total',
      `${TAB}\n,Total,,,,2500,,3000,,2900\n,Rank,,,,,,2,,1\n,Over estimate,,,,,,500,,400\n,Bid bond,,,,,,5%,,5%\n,Calendar days,,,,,,90,,120`,
    ],
    [
      'names beside the headings',
      `Item,Description,Qty,Unit,Engineer's Estimate,,Acme,,Birch,\n,,,,Unit Price,Amount,Unit Price,Amount,Unit Price,Amount\n${ITEMS}`,
    ],
    [
      'numbers and addresses around the names',
      `,,,,,,Bidder 1,,Bidder 2,\n,,,,Engineer's,,Acme,,Birch,\n,,,,Estimate,,1 High St,,PO Box 7,\n,,,,,,Elm OR,,Ash WA,\n${HEAD}\n${ITEMS}`,
    ],
    [
      'headings in two halves',
      `${NAMES}\nItem,,Est.,,Unit,Total,Unit,Total,Unit,Total\nNo.,Description,Qty,Unit,Price,Price,Price,Price,Price,Price\n${ITEMS}`,
    ],
    [
      'names within the headings',
      `Item,Description,Qty,Unit,Estimate Unit Price,Estimate Total,Acme Unit Price,Acme Total,Unit Price - Birch,Total - Birch\n${ITEMS}`,
    ],
    [
      'German',
      `,,,,Kostenschätzung,,Acme,,Birch,\nOZ,Kurztext,Menge,ME,EP,GP,EP,GP,EP,GP\n${ITEMS}\n,Angebotssumme netto,,,,2500,,3000,,2900`,
    ],
    [
      'an average beside the bidders',
      `${NAMES},Average,\n${HEAD},Unit Price,Total\n${ITEMS.replace(/$/gm, ',9,9')}`,
    ],
    [
      'bidders down and schedules across',
      "Bidder,Schedule A,Schedule B\nEngineer's Estimate,500,2000\nAcme,1000,2000\nBirch,700,2200",
    ],
    [
      'unit prices only',
      ",,,Engineer's Estimate,Acme,Birch\nItem,Description,Qty,Unit Price,Unit Price,Unit Price\n1,Mobilization,1,500,1000,700\n2,Survey,10,200,200,220",
    ],
    [
      'amounts without quantities',
      'Description,Estimate,Acme,Birch\nMobilization,500,1000,700\nSurvey,2000,2000,2200\nTotal,2500,3000,2900',
    ],
    [
      'subtotals',
      `${NAMES}\n${HEAD}\nSchedule A\n${ITEMS.replace('\n', '\n,Subtotal,,,,500,,1000,,700\nSchedule B\n')}\n,Total Schedule B,,,,2000,,2000,,2200`,
    ],
    [
      'subtotals named like their sections',
      `${NAMES}\n${HEAD}\n${ITEMS.replace('\n', '\n,General,,,,500,,1000,,700\n')}\n,Roadway,,,,2000,,2000,,2200\n,Grand total,,,,2500,,3000,,2900`,
    ],
    [
      'a section total above its lines',
      `${NAMES}\n${HEAD}\nStreet works,,,,,2500,,3000,,2900\n${ITEMS}\nBase Bid Total:,,,,,2500,,3000,,2900`,
    ],
    [
      'headings repeated for each section',
      `Contract T-1\n${NAMES}\n${HEAD}\n${ITEMS.replace('\n', `\n,Subtotal,,,,500,,1000,,700\n\nWater main\n${NAMES}\n${HEAD}\n`)}`,
    ],
    ['a lump sum without a quantity', TAB.replace('1,LS,500,500,1000,1000,700,700', ',,,500,,1000,,700')],
    ['a line amount left blank', TAB.replace('220,2200', '220,')],
  ])('%s', (_, text) => expect(amounts(text)).toEqual(EXPECTED))

  test('a stated total tells unit prices from line amounts; without one, it asks', () => {
    const text = 'Item,Qty,Estimate,Acme,Birch\nMobilization,1,500,1000,700\nSurvey,10,200,200,220'
    expect(amounts(`${text}\nTotal,,2500,3000,2900`)).toEqual(EXPECTED)
    expect(tryRead(text).stop.message).toMatch(/per unit or amounts for the whole line/)
    expect(amounts(text, { prices: 'unit' })).toEqual(EXPECTED)
  })

  test('a small slip in the total is noted, and a large one is asked about', () => {
    const slip = read(`${TAB}\n,Total,,,,2500,,3009,,2900`)
    expect(slip.tenders[0].bids[0].amount).toBe(3009)
    expect(slip.notes.join()).toMatch(/add up to 3000, but the stated total is 3009/)
    const wrong = `${TAB}\n,Total,,,,2500,,4000,,2900`
    expect(tryRead(wrong).stop.message).toMatch(/add up to 3000, but the stated total is 4000/)
    expect(amounts(wrong, { totals: 'sum' })).toEqual(EXPECTED)
  })

  test('tax and discounts between the subtotal and the total count', () => {
    expect(
      amounts(
        `${TAB}\n,Subtotal,,,,2500,,3000,,2900\n,Sales tax 10%,,,,250,,300,,290\n,Total,,,,2750,,3300,,3190`,
      ),
    ).toEqual(['2750 | Acme=3300, Birch=3190'])
  })

  test('alternates count only where a stated total or the user includes them', () => {
    const text = `${TAB}\n,Total Base Bid,,,,2500,,3000,,2900\nAlternate 1\n3,Lighting,2,EA,50,100,60,120,70,140\n,Total Alternate 1,,,,100,,120,,140`
    const all = ['2600 | Acme=3120, Birch=3040']
    expect(amounts(text)).toEqual(EXPECTED)
    expect(read(text).skipped).toContainEqual({ sheet: '', row: 7, reason: 'It is an alternate' })
    expect(amounts(text, { alternates: 'include' })).toEqual(all)
    expect(amounts(`${text}\n,Base + Alternate 1 total,,,,2600,,3120,,3040`)).toEqual(all)
    expect(amounts(`${text}\n,Grand total,,,,2600,,3120,,3040`, { alternates: 'exclude' })).toEqual(EXPECTED)
  })

  test('one unreadable line takes out the whole bid, unless its total is stated', () => {
    const text = TAB.replace('220,2200', 'see letter,see letter')
    expect(amounts(text)).toEqual(['2500 | Acme=3000'])
    expect(read(text).skipped[0].reason).toMatch(/whole bid of "Birch"/)
    expect(amounts(`${text}\n,Total,,,,2500,,3000,,2900`)).toEqual(EXPECTED)
  })

  test('a remark in a bidder’s column flags the bid', () => {
    expect(amounts(`${TAB}\n,,,,,,,,Non-responsive,`)).toEqual([
      '2500 | Acme=3000, Birch=2900!non-responsive',
    ])
  })

  test('two sets of prices under one name are not added together', () => {
    expect(amounts(TAB.replace('Birch', 'Acme'))).toEqual(['2500 | Acme=3000, Acme=2900'])
  })

  test('sheets for the parts of one tender are added, and its other versions are not', () => {
    const sheet = (text) => `Contract T-1\n${text}`.split('\n').map((line) => line.split(','))
    const Water = sheet(`${NAMES}\n${HEAD}\n3,Pipe,1,LS,50,50,60,60,70,70`)
    expect(amounts(workbook({ Road: sheet(TAB), Water }))).toEqual(['2550 | Acme=3060, Birch=2970'])
    expect(
      amounts(workbook({ Checked: sheet(TAB), Read: sheet(TAB.replace('700,700', '709,709')) })),
    ).toEqual(EXPECTED)
  })

  test('a summary sheet and a sheet of items are one tender', () => {
    const Items = TAB.split('\n').map((line) => line.split(','))
    const Summary = [['Ring road'], ['Bidder', 'Total'], ['Acme Paving, Inc.', 3000], ['Birch', 2900]]
    expect(amounts(workbook({ Summary, Items }))).toEqual(['2500 | Acme Paving, Inc.=3000, Birch=2900'])
  })

  test('two tenders with the same bidders stay apart', () => {
    const block = (title) => `${title}\n${TAB}\n,Total,,,,2500,,3000,,2900`
    expect(amounts(`${block('Contract T-1')}\n\n${block('Contract T-2')}`)).toEqual([
      ...EXPECTED,
      ...EXPECTED,
    ])
  })
})

describe('a row for each item and bidder', () => {
  test.each([
    [
      'quantity and unit price only',
      'Contract,Item,Quantity,Vendor,Unit Price\nT-1,1,1,Eng Est,500\nT-1,1,1,Acme,1000\nT-1,1,1,Birch,700\nT-1,2,10,Eng Est,200\nT-1,2,10,Acme,200\nT-1,2,10,Birch,220',
    ],
    [
      'the item on its first row only',
      'Contract,Item,Quantity,Vendor,Unit Price\nT-1,1,1,Eng Est,500\n,,,Acme,1000\n,,,Birch,700\n,2,10,Eng Est,200\n,,,Acme,200\n,,,Birch,220',
    ],
    [
      'the bidder on its first row only, with totals',
      'Contract,Estimate,Vendor,Item,Quantity,Unit Price,Amount\nT-1,2500,Acme,1,1,1000,1000\n,,,2,10,200,2000\n,,Acme Total,,,,3000\n,,Birch,1,1,700,700\n,,,2,10,220,2200\n,,Total,,,,2900\nGrand Total,,,,,,5900',
    ],
    [
      'the estimate priced in a column',
      "Contract,Item,Quantity,Engineer's Unit Price,Vendor,Unit Price\nT-1,1,1,500,Acme,1000\nT-1,1,1,500,Birch,700\nT-1,2,10,200,Acme,200\nT-1,2,10,200,Birch,220",
    ],
    [
      'the whole bid repeated on each line',
      'PROJECT ID,VENDOR NAME,BID TOTAL AMOUNT,SEALED ENGINEER’S ESTIMATE,BID ITEM QUANTITY,BID ITEM UNIT PRICE AMOUNT\nT-1,Acme,3000,2500,1,1000\nT-1,Acme,3000,2500,10,200\nT-1,Birch,2900,2500,1,700\nT-1,Birch,2900,2500,10,220',
    ],
    [
      'a block for each bidder',
      'Contract: T-1\nEstimate: 2500\nBidder: Acme\nItem,Qty,Unit Price,Amount\n1,1,1000,1000\n2,10,200,2000\n\nContract: T-1\nBidder: Birch\nItem,Qty,Unit Price,Amount\n1,1,700,700\n2,10,220,2200',
    ],
    [
      'a block for each bidder under one title',
      'Contract: T-1\nEstimate: 2500\n\nBidder: Acme\nItem,Qty,Unit Price,Amount\n1,1,1000,1000\n2,10,200,2000\n\nBidder: Birch\nItem,Qty,Unit Price,Amount\n1,1,700,700\n2,10,220,2200',
    ],
  ])('%s', (_, text) => expect(amounts(text)).toEqual(EXPECTED))

  test('a grand total that adds up the quantities too', () => {
    expect(
      amounts('Contract,Item,Qty,Vendor,Amount\nT-1,1,2,Acme,10\nT-1,2,3,Acme,20\nTotal,,5,,30'),
    ).toEqual(['null | Acme=30'])
  })

  test('an aggregate base is no base bid, so each bidder’s chosen alternate counts', () => {
    const text =
      'Contract,Section,Item,Qty,Vendor,Amount\nT-1,Road,Aggregate base,2,Acme,10\nT-1,Alt A,Concrete,3,Acme,20\nT-1,Road,Aggregate base,2,Birch,11\nT-1,Alt B,Asphalt,3,Birch,21'
    expect(amounts(text)).toEqual(['null | Acme=30, Birch=32'])
  })

  test('a blank bid form holds no bids', () => {
    expect(tryRead('Item,Qty,Unit Price,Amount\n1,1,1000,1000').stop.message).toMatch(/not found/)
  })
})
