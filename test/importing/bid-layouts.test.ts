import { describe, expect, test } from 'vitest'
import { lines, read, tryRead, workbook } from './read'

const ONE = ['T-1 | 2026-03-14 | 100000 | Acme=110000.5, Birch=98000']
const TWO = [...ONE, 'T-2 | 2026-04-20 | 50000 | Acme=52000, Cole=61000']

describe('a row for each bid', () => {
  const under = (headings) =>
    `${headings}\nT-1,2026-03-14,Acme,110000.50,100000\nT-1,2026-03-14,Birch,98000,100000`

  test.each([
    'Contract No.,Letting Date,Contractor,Total Bid,Engineer’s Estimate',
    'project_id,bid_open_date,vendor_name,bid_amount,eng_est',
    'PROJECTID,BIDDATE,VENDORNAME,BIDAMOUNT,ESTIMATE',
    'Solicitation #,Opened,Company,Amount ($),Budget',
    'Job,Let,Firm,Price,OPCC',
    'Tender Ref,Closing Date,Tenderer,Tender Sum (GBP),Pre-tender estimate',
    'State Project Number,Date of Bid Opening,Name of Prime Contractor,Amount Bid,Sealed State Estimate',
    'Vergabenummer,Submissionstermin,Bieter,Angebotssumme (netto),Kostenschätzung',
    'N° marché,Date d’ouverture,Soumissionnaire,Montant de l’offre HT,Estimation',
    'Expediente,Fecha de apertura,Licitador,Importe ofertado,Presupuesto base de licitación',
    'Besteknummer,Datum,Inschrijver,Inschrijfsom,Raming',
    'ID,Date,Name,Amount,Estimate',
  ])('%s', (headings) => expect(lines(under(headings))).toEqual(ONE))

  test('leaves ranks, differences, bonds and the repeated winning bid alone', () => {
    const text = `No.,Contract,Bid Date,Award Date,Rank,Bidder,Address,Bid Bond,Bid,Low Bid,% Over Estimate,Difference,Estimate,Awarded,Winner
1,T-1,2026-03-14,2026-04-01,2,Acme,1 High St,5500,110000.50,98000,10%,10000.50,100000,No,Birch
2,T-1,2026-03-14,2026-04-01,1,Birch,2 Low Rd,4900,98000,98000,-2%,(2000),100000,Yes,Birch`
    expect(lines(text)).toEqual(ONE)
  })

  test('rows of one tender need not follow each other, and a number may come again on another day', () => {
    const text =
      'Tender,Date,Bidder,Bid\n007,2026-01-20,Acme,10\n008,2026-01-20,Acme,20\n007,2026-01-20,Birch,11\n007,2026-06-20,Acme,12'
    expect(lines(text)).toEqual([
      '007 | 2026-01-20 | null | Acme=10, Birch=11',
      '008 | 2026-01-20 | null | Acme=20',
      '007 | 2026-06-20 | null | Acme=12',
    ])
  })

  test('the estimate poses as a bidder, and firms have names like headings', () => {
    const text = `Tender,Bidder,Bid\nT-1,Engineer's Opinion of Probable Cost,100\nT-1,Total Paving Inc,101\nT-1,City Engineering Co,102\nT-1,Colas Est,103\nT-1,Best Construction,104\nT-1,High Country Contractors,105\nT-1,Average,103`
    expect(lines(text)).toEqual([
      'T-1 | null | 100 | Total Paving Inc=101, City Engineering Co=102, Colas Est=103, Best Construction=104, High Country Contractors=105',
    ])
  })

  test('a heading row for each tender, with its bids beneath', () => {
    const text =
      'Tender,Date,Estimate,Bidder,Bid\nT-1,2026-03-14,100000,,\n,,,Acme,110000.50\n,,,Birch,98000\n,,,,208000.50\nT-2,2026-04-20,50000,,\n,,,Acme,52000\n,,,Cole,61000'
    expect(lines(text)).toEqual(TWO)
  })

  test('a description that runs on, and holds the estimate’s label', () => {
    const text =
      "Contract,Date,Description,Bidder,Bid\nT-1,2026-03-14,Resurfacing of,Acme,110000.50\n,,the ring road,Birch,98000\n,,Engineer's Estimate,,100000"
    expect(lines(text)).toEqual(ONE)
  })

  test('lots are tenders of their own', () => {
    expect(lines('Tender,Lot,Bidder,Bid\nT-1,1,Acme,100\nT-1,2,Acme,200')).toEqual([
      'T-1 lot 1 | null | null | Acme=100',
      'T-1 lot 2 | null | null | Acme=200',
    ])
  })

  test('flags by status, by a column of yes and no, by remark, by footnote and by ratio', () => {
    const text = `Tender,Bidder,Bid,Estimate,Status,Responsive
T-1,Acme,100,100,Awarded,Yes\nT-1,Birch,101,100,Rejected,\nT-1,Cole,102,100,,No\nT-1,Dunn (non-responsive),103,100,,
T-1,Eden*,104,100,,\nT-1,Ford,105**,100,,\nT-1,Gale,900,100,,\n* Irregular bid\n** Corrected for arithmetic`
    expect(lines(text)).toEqual([
      'T-1 | null | 100 | Acme=100, Birch=101!non-responsive, Cole=102!non-responsive, Dunn=103!non-responsive, Eden=104!non-responsive, Ford=105, Gale=900!absurd-ratio',
    ])
  })

  test('a corrected bid counts before the bid as read', () => {
    expect(lines('Tender,Bidder,Bid as read,Corrected bid\nT-1,Acme,100,105\nT-1,Birch,110,')).toEqual([
      'T-1 | null | null | Acme=105, Birch=110',
    ])
  })

  test('with alternates, says which column it took', () => {
    const { tenders, notes } = read(
      'Bidder,Base Bid,Alternate 1,Total\nAcme,1000,200,1200\nBirch,1100,50,1150',
    )
    expect(tenders[0].bids.map(({ amount }) => amount)).toEqual([1200, 1150])
    expect(notes.join()).toMatch(/"Total", not from "Base Bid"/)
  })

  test('amounts in thousands', () => {
    expect(lines('Tender,Bidder,Bid ($000),Estimate (k€)\nT-1,Acme,110.5,100')).toEqual([
      'T-1 | null | 100000 | Acme=110500',
    ])
  })

  test('headings split over two rows', () => {
    expect(lines(under("Contract,Bid,,Bid,Engineer's\nNo.,Date,Contractor,Amount,Estimate"))).toEqual(ONE)
  })

  test('lists what it cannot read, and never makes it zero', () => {
    const { tenders, skipped } = read(
      'Tender,Bidder,Bid\nT-1,Acme,100\nT-1,Birch,about 90\nT-1,Cole,#REF!\nT-1,Dunn,(50)\nT-1,Eden,0\nT-1,Acme,100\nT-1,Ford,1,250,000',
    )
    expect(tenders[0].bids).toEqual([{ bidder: 'Acme', amount: 100 }])
    expect(skipped.map(({ row, reason }) => `${row} ${reason}`)).toEqual(
      [/^3 .*"about 90"/, /^4 .*#REF/, /^5 .*below zero/, /^6 .*zero/, /^7 .*repeats/, /^8 .*more cells/].map(
        (reason) => expect.stringMatching(reason),
      ),
    )
  })

  test('asks when bidders keep coming twice', () => {
    const text = 'Tender,Part,Bidder,Bid\nT-1,North,Acme,100\nT-1,South,Acme,50'
    expect(tryRead(text).stop.message).toMatch(/row 3.*more than one amount/)
    expect(lines(text, { repeats: 'sum' })).toEqual(['T-1 | null | null | Acme=150'])
  })

  test('asks for unknown columns, and takes them by heading or letter', () => {
    const text = 'Urakka,Tarjoaja,Hinta,Arvio\nT-1,Acme,1100,1000\nT-1,Birch,1200,1000'
    expect(tryRead(text).stop.message).toMatch(/not found among "Urakka"/)
    const column = { urakka: 'id', Tarjoaja: 'bidder', C: 'amount', D: 'estimate' }
    expect(lines(text, { column })).toEqual(['T-1 | null | 1000 | Acme=1100, Birch=1200'])
  })

  test('two pasted columns need no headings', () => {
    expect(
      lines("Acme\t$110,000.50\nBirch\t$98,000\nEngineer's Estimate\t$100,000", { name: 'T-1' }),
    ).toEqual(['T-1 | null | 100000 | Acme=110000.5, Birch=98000'])
  })
})

describe('a row for each tender', () => {
  test('a column for each firm, beside figures that are not bids', () => {
    const text =
      'Job,Bid date,Area m2,Days,Lanes,Estimate,Acme,Birch,Cole,Low bid,Winner,No. of bids\nT-1,2026-03-14,4500,90,2,100000,110000.50,98000,-,98000,Birch,2\nT-2,2026-04-20,900,30,4,50000,52000,,61000,52000,Acme,2\nTotal,,,,,150000,162000.50,98000,61000,,,'
    expect(lines(text)).toEqual(TWO)
  })

  test('firms named with words that headings use', () => {
    expect(
      lines(
        'Tender,Estimate,City Construction,Total Paving,Acme Engineering,Price Bros\nT-1,10000,11000,12000,13000,14000',
      ),
    ).toEqual([
      'T-1 | null | 10000 | City Construction=11000, Total Paving=12000, Acme Engineering=13000, Price Bros=14000',
    ])
  })

  test.each([
    'Bidder 1,Bid 1,Bidder 2,Bid 2',
    'Bidder,Amount,Bidder,Amount',
    'Low Bidder,Low Bid,2nd Bidder,2nd Bid',
    'Bidder1Name,Bidder1Total,Bidder2Name,Bidder2Total',
    'Winner,Winning price,Runner-up,Runner-up price',
    'Bieter 1,Angebot 1,Bieter 2,Angebot 2',
  ])('pairs: %s', (headings) => {
    expect(
      lines(
        `Tender,Date,Estimate,${headings}\nT-1,2026-03-14,100000,Acme,110000.50,Birch,98000\nT-2,2026-04-20,50000,Acme,52000,Cole,61000`,
      ),
    ).toEqual(TWO)
  })

  test('amounts by place, without names', () => {
    expect(lines('Tender,Estimate,Bidder 1,Bidder 2\nT-1,10000,11000,12000')[0]).toMatch(
      /^T-1 \| null \| 10000 \| .+=11000, .+=12000$/,
    )
    expect(lines('Tender,Estimate,Low bid,Second bid\nT-1,10000,11000,12000')[0]).toMatch(
      /^T-1 \| null \| 10000 \| .+=11000, .+=12000$/,
    )
  })

  test('our own log', () => {
    const text =
      'Job no,Project,Client,Bid date,Our cost,Markup,Our bid,Result,Winner,Winning bid\n24-01,Ring road,County,2026-03-14,90000,10%,99000,Lost,Acme,95000\n24-02,Bridge,Port,2026-04-20,50000,8%,54000,Won,Our Firm Ltd,54000'
    expect(lines(text)).toEqual([
      '24-01 | 2026-03-14 | null | Us=99000, Acme=95000',
      '24-02 | 2026-04-20 | null | Us=54000',
    ])
    expect(read(text).tenders[0]).toMatchObject({ ourEstimate: 90000, name: 'Ring road', client: 'County' })
  })

  test('groups over headings', () => {
    expect(lines('Tender,Our,,Winner,\n,Estimate,Bid,Name,Amount\nT-1,900,990,Acme,950')).toEqual([
      'T-1 | null | null | Us=990, Acme=950',
    ])
  })

  test('our bid beside the lowest competitor’s', () => {
    expect(lines('Tender,Bid,Lowest competitor,Competitor name\nT-1,108000,104000,Acme')).toEqual([
      'T-1 | null | null | Us=108000, Acme=104000',
    ])
  })

  test('jobs named like totals', () => {
    const { tenders } = read(
      'Project,Acme,Birch\nTotal Hip Clinic,11,12\nHigh School,13,14\nTotal 2026,24,26\nElm County Total,24,26',
    )
    expect(tenders.map(({ id }) => id)).toEqual(['Total Hip Clinic', 'High School'])
  })

  test('only the winner', () => {
    expect(lines('Contract,Awarded to,Award amount,Estimate\nT-1,Acme,950,1000\nT-2,Birch,500,450')).toEqual([
      'T-1 | null | 1000 | Acme=950',
      'T-2 | null | 450 | Birch=500',
    ])
  })
})

describe('tables on their side', () => {
  test.each(['Bidder', 'Tender', ''])('bidders down and tenders across, under "%s"', (corner) => {
    expect(
      lines(
        `${corner},T-1,T-2\nDate,2026-03-14,2026-04-20\nEstimate,100000,50000\nAcme,110000.50,52000\nBirch,98000,\nCole,no bid,61000`,
      ),
    ).toEqual(TWO)
  })

  test('a bidder in each column', () => {
    const text =
      'Contract No. T-1\nBid date: 14 March 2026\nEstimate: 100000\n\nContractor,Acme,Birch\nBid bond,Yes,Yes\nAddendum 1,Yes,No\nBase bid,110000.50,98000'
    expect(lines(text)).toEqual(ONE)
  })
})

describe('titles and several tables', () => {
  const bids = [
    ['Bidder', 'Bid'],
    ['Acme', 110000.5],
    ['Birch', 98000],
  ]
  const others = [
    ['Bidder', 'Bid'],
    ['Acme', 52000],
    ['Cole', 61000],
  ]

  test.each([
    'Contract No.:,T-1\nBid Date:,3/14/2026\nEngineer’s Estimate:,"$100,000.00"',
    'Contract No,T-1\nBid Date,3/14/2026\nEstimate,100000',
    'CITY OF ELM\nBID TABULATION\n"Project No. T-1 – Ring road"\n"Bids opened Saturday, March 14, 2026 at 2:00 PM"\n"Engineer\'s Estimate $100,000"\nPrinted: 2026-05-01',
    'Project:,Ring road,Bid #:,T-1\nOpening:,14-Mar-26,Budget:,100k',
    'Vergabe-Nr.: T-1  Submissionstermin: 14.03.2026  Kostenschätzung: 100.000 €'.replace(
      '100.000',
      '100 000',
    ),
    'Contract,Letting date,Estimate\nT-1,2026-03-14,100000\n',
  ])('%s', (title) =>
    expect(lines(`${title}\nRank,Bidder,Bid\n2,Acme,110000.50\n1,Birch,98000`)).toEqual(ONE),
  )

  test.each(['\n\n', '\n'])('a block for each tender, with its own headings', (gap) => {
    const first = 'Tender: T-1\nDate:,2026-03-14\nEstimate:,100000\nBidder,Bid\nAcme,110000.50\nBirch,98000'
    expect(
      lines(
        `${first}${gap}Tender: T-2\nDate:,2026-04-20\nEstimate:,50000\nBidder,Bid\nAcme,52000\nCole,61000`,
      ),
    ).toEqual(TWO)
  })

  test('blocks with the estimate under the bids', () => {
    const text =
      'Tender T-1,2026-03-14\nBidder,Bid\nAcme,110000.50\nBirch,98000\nEstimate,100000\n\nTender T-2,2026-04-20\nBidder,Bid\nAcme,52000\nCole,61000\nEstimate,50000'
    expect(lines(text)).toEqual(TWO)
  })

  test('blocks under one row of headings', () => {
    const text =
      'Bidder,Bid\nContract T-1   Bid date: 2026-03-14   Estimate: 100000\nAcme,110000.50\nBirch,98000\nContract T-2   Bid date: 2026-04-20   Estimate: 50000\nAcme,52000\nCole,61000'
    expect(lines(text)).toEqual(TWO)
  })

  test('blocks with plain names', () => {
    expect(lines('Ring road\nBidder,Bid\nAcme,1000\n\nElm bridge\nBidder,Bid\nAcme,2000')).toEqual([
      'Ring road | null | null | Acme=1000',
      'Elm bridge | null | null | Acme=2000',
    ])
  })

  test('tables side by side', () => {
    expect(
      lines('Tender: T-1,,,Tender: T-2,\nBidder,Bid,,Bidder,Bid\nAcme,1000,,Acme,2000\nBirch,1100,,,'),
    ).toEqual(['T-1 | null | null | Acme=1000, Birch=1100', 'T-2 | null | null | Acme=2000'])
  })

  test('headings repeated at a page break', () => {
    expect(lines('Tender,Bidder,Bid\nT-1,Acme,100\nPage 2\nTender,Bidder,Bid\n,Birch,110')).toEqual([
      'T-1 | null | null | Acme=100, Birch=110',
    ])
  })

  test.each(['xlsx', 'biff8', 'xlml'])('a sheet for each tender, in %s', (format) => {
    const sheets = {
      Notes: [['Kept by the estimating office']],
      'T-1': [['City of Elm'], ['Date', '2026-03-14'], ['Estimate', 100000], [], ...bids],
      'T-2': [['City of Elm'], ['Date', '2026-04-20'], ['Estimate', 50000], [], ...others],
    }
    expect(lines(workbook(sheets, format))).toEqual(TWO)
  })

  test('a sheet of tenders and a sheet of bids', () => {
    const Tenders = [
      ['Tender', 'Date', 'Estimate'],
      ['T-1', '2026-03-14', 100000],
      ['T-2', '2026-04-20', 50000],
      ['T-3', '2026-05-20', 1],
    ]
    const Bids = [
      ['Tender', 'Bidder', 'Bid'],
      ['T-1', 'Acme', 110000.5],
      ['T-1', 'Birch', 98000],
      ['T-2', 'Acme', 52000],
      ['T-2', 'Cole', 61000],
    ]
    expect(lines(workbook({ Tenders, Bids }))).toEqual(TWO)
    expect(lines(workbook({ Bids, Tenders }))).toEqual(TWO)
  })

  test('a date in the file name serves, and settles the order of the dates inside', () => {
    expect(lines(workbook({ Sheet1: bids }), { name: 'letting_20260314.xlsx' })[0]).toMatch(
      /\| 2026-03-14 \|/,
    )
    expect(
      lines('Tender,Date,Bidder,Bid\nT-1,03/04/2026,Acme,10', { name: 'tab 2026-03-04.csv' })[0],
    ).toMatch(/2026-03-04/)
    expect(lines(workbook({ Sheet1: bids }), { name: '03-04-2026.xlsx' })[0]).toMatch(/\| null \| null/)
  })
})
