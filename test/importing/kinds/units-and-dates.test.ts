import iconv from 'iconv-lite'
import { describe, expect, test } from 'vitest'
import { read } from '../read'
import { answered, BOTH, figures } from './figures'

const HEADINGS = 'Tender,Date,Bidder,Bid,Estimate'
function table({ headings = HEADINGS, dates = ['2026-03-17', '2026-04-22'], bid = String, estimate = bid }) {
  const rows = [
    [0, 'Harrow Civil', 1187450],
    [0, 'Quill Paving', 1302800],
    [1, 'Harrow Civil', 83900],
    [1, 'Quill Paving', 91250],
  ]
  return [
    headings,
    ...rows.map(([at, name, sum]) => [
      `K-${at + 1}`,
      dates[at],
      name,
      bid(sum),
      estimate([1240000, 86000][at]),
    ]),
  ].join('\n')
}
const inUnits = (size) => (sum) =>
  (sum / size).toFixed(Math.max(0, Math.log10(size)) + 1 + Number(size === 100))

describe('units', () => {
  test.each([
    ['(in lakh)', 1e5],
    ['(₹ Lacs)', 1e5],
    ['in Rs. Lakhs', 1e5],
    ['(Rs. Cr.)', 1e7],
    ['(INR crore)', 1e7],
    ['(₹ in Crores)', 1e7],
    ['$M', 1e6],
    ['(mn)', 1e6],
    ['(USD mil)', 1e6],
    ['(M)', 1e6],
    ['in millions', 1e6],
    ['(Mio. €)', 1e6],
    ['[kEUR]', 1e3],
    ["(£'000)", 1e3],
    ['(000s)', 1e3],
    ['($K)', 1e3],
    ['x1000', 1e3],
    ['(thousand yen)', 1e3],
    ['(1000 JPY)', 1e3],
    ['(TEUR)', 1e3],
    ['（千円）', 1e3],
    ['(万円)', 1e4],
    ['(10k yen)', 1e4],
    ['(10000 yuan)', 1e4],
    ['(億円)', 1e8],
    ['(百万円)', 1e6],
    ['(bn)', 1e9],
    ['(hundreds)', 100],
    ['_k', 1e3],
    ['_mln', 1e6],
    ['_lakh', 1e5],
    ['(cents)', 0.01],
  ])('%s', (unit, size) => {
    const headings = `Tender,Date,Bidder,Bid ${unit},Estimate ${unit}`.replaceAll(' _', '_')
    expect(figures(table({ headings, bid: inUnits(size) }))).toEqual(BOTH)
  })

  test.each([
    'All amounts in thousands',
    '(Figures in $000)',
    'Bid results (in thousands of dollars)',
    'Unit: 1000 yen',
    '単位：千円',
  ])('a title that says %s', (title) =>
    expect(figures(`${title}\n${table({ bid: inUnits(1e3) })}`)).toEqual(BOTH),
  )

  test('a note under the table, or a row under the headings', () => {
    expect(figures(`${table({ bid: inUnits(1e3) })}\n\nAll amounts are in thousands of dollars`)).toEqual(
      BOTH,
    )
    expect(figures(table({ headings: `${HEADINGS}\n,,,Rs lakh,Rs lakh`, bid: inUnits(1e5) }))).toEqual(BOTH)
  })

  test('in the cells', () =>
    expect(figures(table({ bid: (sum) => (sum > 1e6 ? `${sum / 1e7} Cr` : `${sum / 1e5} lakh`) }))).toEqual(
      BOTH,
    ))

  test('each column has its own', () => {
    const headings = 'Tender,Date,Bidder,Quoted amount (Rs),Estimated cost (Rs in lakhs)'
    expect(figures(table({ headings, estimate: inUnits(1e5) }))).toEqual(BOTH)
  })

  test('over firms, and in the label of an estimate', () => {
    expect(
      figures(
        'Tender,Date,Estimate ($000),Harrow ($000),Quill ($000)\nK-1,2026-03-17,1240,1187.45,1302.8\nK-2,2026-04-22,86,83.9,91.25',
      ),
    ).toEqual(BOTH)
    expect(
      figures(
        'Tender no: K-1\nDate: 2026-03-17\nEstimated cost (Rs in lakhs):,12.40\nBidder,Bid (Rs in lakhs)\nHarrow,11.8745\nQuill,13.028',
      ),
    ).toEqual([BOTH[0]])
    expect(
      figures(
        '(Rs in lakhs)\nTender no: K-1\nDate: 2026-03-17\nEstimated cost:,12.40\nBidder,Bid\nHarrow,11.8745\nQuill,13.028',
      ),
    ).toEqual([BOTH[0]])
  })

  test('a unit that nothing names is asked about', () => {
    expect(answered(table({ estimate: inUnits(1e3) }), { unit: { E: 'thousands' } })).toEqual(BOTH)
    expect(answered(table({ bid: inUnits(1e5) }), { unit: { D: 'lakhs', E: 'lakhs' } })).toEqual(BOTH)
  })

  test.each(['Rs.#/-', '₹ #/-', '#/-', 'INR #.00', 'Rs #/=', '# /-', 'Rs. #/- only', 'Rs:#'])(
    '%s',
    (form) => {
      expect(figures(table({ bid: (sum) => `"${form.replace('#', sum.toLocaleString('en-IN'))}"` }))).toEqual(
        BOTH,
      )
    },
  )
})

describe('dates', () => {
  test.each([
    ['2026/3/17', '2026/4/22'],
    ['2026.03.17', '2026.04.22'],
    ['20260317', '20260422'],
    ['2026年3月17日', '2026年4月22日'],
    ['R8.3.17', 'R8.4.22'],
    ['R08/03/17', 'R08/04/22'],
    ['令和8年3月17日', '令和8年4月22日'],
    ['令和８年３月１７日（火）', '令和８年４月２２日（水）'],
    ['Reiwa 8.3.17', 'Reiwa 8.4.22'],
    ['R080317', 'R080422'],
    ['令和八年三月十七日', '令和八年四月二十二日'],
    ['㋿8.3.17', '㋿8.4.22'],
    ['1773748800', '1776859200'],
    ['1773748800000', '1776859200000'],
    ['1773748800.0', '1776859200.0'],
    ['1.7737488E+09', '1.7768592E+09'],
    ['/Date(1773748800000)/', '/Date(1776859200000)/'],
    ['1773748800000000000', '1776859200000000000'],
    ['46098', '46134'],
    ['202603171100', '202604221100'],
    ['2026-Mar-17', '2026-Apr-22'],
    ['17MAR2026', '22APR2026'],
  ])('%s', (...dates) => expect(figures(table({ dates }))).toEqual(BOTH))

  test.each([
    'timestamp',
    'opened_at',
    'bid_time',
    'open_ts',
    'epoch',
    'closing',
    'Letting',
    'date_unix',
    't',
  ])('Unix seconds under %s', (heading) => {
    expect(
      figures(table({ headings: HEADINGS.replace('Date', heading), dates: [1773748800, 1776859200] })),
    ).toEqual(BOTH)
  })

  test.each([
    ['Year,Month,Day', '2026,3,17', '2026,4,22'],
    ['Day,Month,Year', '17,03,2026', '22,04,2026'],
    ['month,day,year', 'March,17,2026', 'April,22,2026'],
    ['yy,mm,dd', '26,3,17', '26,4,22'],
    ['bid_year,bid_month,bid_day', '2026,3,17', '2026,4,22'],
    ['LetYr,LetMo,LetDay', '2026,3,17', '2026,4,22'],
    ['Y,M,D', '2026.0,3.0,17.0', '2026.0,4.0,22.0'],
    ['年,月,日', '2026,3,17', '2026,4,22'],
    ['年,月,日', 'R8,3,17', '令和8,4,22'],
    ['Era,Year,Month,Day', 'Reiwa,8,3,17', 'Reiwa,8,4,22'],
    ['Jahr,Monat,Tag', '2026,3,17', '2026,4,22'],
    ['Date,,', '17,3,2026', '22,4,2026'],
    ['Year,Month,Date', '2026,3,17', '2026,4,22'],
    ['Fiscal year,Year,Month,Day,Working days', '2025,2026,3,17,20', '2026,2026,4,22,10'],
  ])('split over %s', (heading, ...dates) =>
    expect(figures(table({ headings: HEADINGS.replace('Date', heading), dates }))).toEqual(BOTH),
  )

  test.each([
    ['26/03/17', '26/04/22'],
    ['26-03-17', '26-04-22'],
    ['26.03.17', '26.04.22'],
    ['26/3/17', '26/4/22'],
    ['260317', '260422'],
  ])('%s may have its year first, so it is asked about', (...dates) => {
    expect(answered(table({ dates }), { dateOrder: 'ymd' })).toEqual(BOTH)
  })

  test('so are a few dates that lie years apart either way', () => {
    expect(figures(table({ dates: ['19/05/21', '24/06/22'] }))).toMatch(/What comes first/)
    expect(figures(table({ dates: ['17/03/26', '22/04/26'] }))).toEqual(BOTH)
  })

  test('a heading may give the order', () => {
    expect(
      figures(
        table({ headings: HEADINGS.replace('Date', 'Date (yy/mm/dd)'), dates: ['26/03/17', '26/04/22'] }),
      ),
    ).toEqual(BOTH)
    expect(
      figures(
        table({
          headings: HEADINGS.replace('Date', 'Date (DD/MM/YYYY)'),
          dates: ['01/03/2026', '02/04/2026'],
        }),
      )[0],
    ).toContain('2026-03-01')
  })

  test('a short year of an unnamed era is not taken for a year to come', () => {
    const text = table({ headings: HEADINGS.replace('Date', '年,月,日'), dates: ['63,3,17', '63,4,22'] })
    expect(read(text)).toMatchObject({
      tenders: [{ date: null }, { date: null }],
      account: { verdict: 'needs-a-look' },
    })
  })

  test('dates that cannot be read call for a look', () => {
    const { account } = read(table({ dates: ['spring', 'week 17'] }))
    expect(account.verdict).toBe('needs-a-look')
  })
})

describe('Japanese', () => {
  test.each([
    '工事番号,入札日,業者名,入札額,予定価格',
    '案件番号,開札年月日,商号又は名称,入札価格（税抜）,予定価格（税抜）',
    '件名,開札日時,入札参加者,第1回入札金額,設計金額',
    '整理番号,入札執行日,入札業者名,応札額(円),予定価格(円)',
    '工事名,日付,会社名,金額,予定価格',
    '契約番号,開札日,入札者氏名,入札書記載金額,予定価格',
    'No.,入札年月日,業者名称,第１回,予定価格',
  ])('%s', (headings) => {
    for (const encoding of ['shift_jis', 'euc-jp', 'utf8'])
      expect(figures(iconv.encode(table({ headings }), encoding))).toEqual(BOTH)
  })

  test('a result sheet with a title, refusals and a floor price', () => {
    const text =
      '入札結果調書\n工事番号,K-1\n工事名,市道舗装工事\n開札日,令和8年3月17日\n予定価格,"1,240,000円"\n最低制限価格,"1,100,000円"\n\n業者名,入札金額,結果\n㈱はろう土木,"1,187,450",落札\n(有)くいる舗装,"1,302,800",\n髙橋建設,辞退,\n山田組,"1,000,000",失格'
    expect(figures(iconv.encode(text, 'cp932'))).toEqual(['2026-03-17 1240000: 1000000! 1187450 1302800'])
  })

  test('awards alone', () => {
    const text =
      '件名,開札日,落札者,落札金額,予定価格,落札率\n舗装工事,2026/3/17,はろう土木,1187450,1240000,95.8%'
    expect(figures(iconv.encode(text, 'shift_jis'))).toEqual(['2026-03-17 1240000: 1187450'])
  })

  test.each(['山田組', 'さくら', '大林道路'])('only the name %s is Japanese', (name) => {
    expect(
      read(iconv.encode(table({}).replaceAll('Harrow Civil', name), 'shift_jis')).tenders[0].bids[0].bidder,
    ).toBe(name)
  })
})
