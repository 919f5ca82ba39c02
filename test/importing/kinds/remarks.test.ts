import { describe, expect, test } from 'vitest'
import { read } from '../read'
import { answered, book, figures } from './figures'

const [STANDS, FLAGGED] = [['- -: 95000 100000'], ['- -: 95000! 100000']]
const remarked = (remark, heading = 'Remarks') =>
  figures(`Tender,Bidder,Bid,${heading}\nK-1,Harrow Civil,95000,"${remark}"\nK-1,Quill Paving,100000,`)

describe('remarks', () => {
  test.each([
    'Not disqualified',
    'Not withdrawn',
    'No irregularities found',
    'Irregularities: none',
    'Irregularity waived',
    'Informality waived by council',
    'Rejection overturned on appeal',
    'Protest rejected',
    'Protest by Quill was rejected; award stands',
    'Responsive',
    'Responsive and responsible',
    'Was not found non-responsive',
    'No reason to reject',
    'Bid was not rejected',
    'Withdrawal request denied',
    'Request to withdraw denied',
    'Reinstated after rejection',
    'Initially rejected, later reinstated',
    'Alternate 2 rejected',
    'Valid',
    'Never disqualified',
    'Without irregularity',
    'Excluded VAT',
    'VAT excluded',
    'Rock excavation excluded',
    'Minor irregularity',
    'Non-material irregularity',
    'Accepted despite irregularity',
    'nicht ausgeschlossen',
    'Not an invalid bid',
    'Rejected? No',
    'Not considered irregular',
    "Wasn't rejected",
    'Lowest after Osprey was disqualified',
    'Bid not late',
    'No bond required',
    'No longer disqualified',
    'Alleged non-responsive; found responsive',
    'Rejection not recommended',
    'Irregular - waived',
    '0 irregularities',
    'Considered for rejection; accepted',
    'Valid; earlier bid withdrawn',
  ])('"%s" leaves a bid standing', (remark) => expect(remarked(remark)).toEqual(STANDS))

  test.each([
    'Rejected',
    'Not responsive',
    'Non-responsive: no bond',
    'No bond - rejected',
    'No bid bond, disqualified',
    'Not signed; rejected',
    'Withdrawn',
    'Withdrew after opening',
    'Rejected, appeal denied',
    'Irregularity not waived',
    'Awarded, then disqualified',
    'Not a responsive bid',
    'Not valid',
    'Bid is not compliant',
    'Deemed nonresponsive',
    'DQ',
    "DQ'd",
    'Void',
    'Late bid - not accepted',
    'Late, returned unopened',
    'Did not acknowledge addendum so rejected',
    'Not low, irregular',
    'Not responsible',
    'Failed prequalification',
    'Does not comply',
    'Unresponsive',
    'Addendum missing, bid set aside',
    'Rejected; not found responsive',
    'No irregularities in price, but rejected for no bond',
    'Not considered',
  ])('"%s" flags it', (remark) => expect(remarked(remark)).toEqual(FLAGGED))

  test.each([
    ['Rejected', 'No', 'Yes'],
    ['Responsive?', 'Y', 'N'],
    ['disqualified', '0', '1'],
    ['is_valid', 'TRUE', 'FALSE'],
    ['Irregularities', 'None', 'Unsigned; rejected'],
    ['Clerk’s view', 'In order', 'Rejected'],
    ['Non-responsive', '', 'X'],
  ])('under "%s"', (heading, stands, falls) => {
    expect([remarked(stands, heading), remarked(falls, heading)]).toEqual([STANDS, FLAGGED])
  })
})

describe('footnotes', () => {
  const noted = (first, second, notes) => figures(`Bidder,Bid\n${first}\n${second}\n${notes}`)
  test.each([
    ['95000*†', '100000*', '* Sum corrected\n† Rejected'],
    ['95000 † *', '100000 *', '* Sum corrected\n† Rejected'],
    ['95000**', '100000*', '* Sum corrected\n** Rejected'],
    ['95000*', '100000**', '* Rejected\n** Sum corrected'],
    ['95000* **', '100000*', '* Sum corrected\n** Rejected'],
    ['95000***', '100000*', '* Sum corrected\n** Local firm\n*** Rejected'],
    ['95000 (1)(2)', '100000 (1)', '(1) Sum corrected\n(2) Rejected'],
    ['"95000 (1,2)"', '100000 (1)', '(1) Sum corrected\n(2) Rejected'],
    ['"95000 (a), (b)"', '100000 (a)', '(a) Sum corrected\n(b) Rejected'],
    ['95000¹²', '100000¹', '¹ Sum corrected\n² Rejected'],
    ['"95000¹,²"', '100000¹', '1. Sum corrected\n2. Rejected'],
    ['95000 [1][2]', '100000 [1]', 'Notes:\n[1] Sum corrected\n[2] Rejected'],
    ['95000#*', '100000*', '"* Sum corrected; # Non-responsive"'],
    ['95000*+', '100000*', '* Sum corrected\n+ Non-responsive'],
    ['95000^', '100000*', '*,Irregularity waived\n^,Withdrawn'],
  ])('%s', (first, second, notes) => {
    expect(noted(`Harrow Civil,${first}`, `Quill Paving,${second}`, notes)).toEqual(FLAGGED)
  })

  test.each(['*†', ' (1)(2)', '¹²', ' (1, 2)', ' #'])('%s on a name', (marks) => {
    const text = `Bidder,Bid\n"Harrow Civil${marks}",95000\nQuill Paving,100000\n* Sum corrected\n† Rejected\n(1) Local\n(2) Rejected\n# Rejected`
    expect(read(text).tenders[0].bids[0]).toEqual({
      bidder: 'Harrow Civil',
      amount: 95000,
      flag: 'non-responsive',
    })
  })

  test('marks in a column of their own', () => {
    expect(
      figures('Bidder,Bid,Note\nHarrow Civil,95000,*†\nQuill Paving,100000,*\n* Sum corrected\n† Rejected'),
    ).toEqual(FLAGGED)
    expect(
      figures('Bidder,Bid,\nHarrow Civil,95000,**\nQuill Paving,100000,*\n* Sum corrected\n** Rejected'),
    ).toEqual(FLAGGED)
  })

  test('a mark that nothing explains is pointed out', () => {
    expect(read('Bidder,Bid\nHarrow Civil,95000*\nQuill Paving,100000').notes.join()).toMatch(/Row 2.*"\*"/)
  })

  test('a note under the table that names the firm', () => {
    expect(
      figures(
        'Bidder,Bid\nHarrow Civil,95000\nQuill Paving,100000\n\nNote: the bid of Harrow Civil was rejected as non-responsive.',
      ),
    ).toEqual(FLAGGED)
  })
})

describe('hidden and struck out', () => {
  const rows = (first) => book({ Bids: `Tender|Bidder|Bid\n${first}\nK-1|Quill Paving|100000` })
  test.each([
    '~K-1|~Harrow Civil|~95000',
    'K-1|~Harrow Civil|95000',
    'K-1|Harrow Civil|~95000',
    'K-1|Harrow Civil|~$95,000.00',
  ])('%s', (row) => {
    expect(figures(rows(row))).toEqual(FLAGGED)
    expect(figures(rows(row), { hidden: 'include' })).toEqual(STANDS)
  })

  test('a hidden bid is left out, and says so', () => {
    const { tenders, skipped, account } = read(rows('//K-1|Harrow Civil|95000'))
    expect(tenders[0].bids).toHaveLength(1)
    expect(skipped).toMatchObject([{ row: 2, reason: 'It is hidden' }])
    expect(account.verdict).toBe('needs-a-look')
  })

  test('a struck bid gives way to the firm’s next', () => {
    expect(figures(rows('K-1|~Harrow Civil|~59000\nK-1|Harrow Civil|95000'))).toEqual(STANDS)
  })

  test('under firms’ names', () => {
    expect(figures(book({ Bids: 'Tender|Harrow|Quill\nK-1|~95000|100000' }))).toEqual(FLAGGED)
    expect(figures(book({ Bids: 'Tender|~Harrow|Quill\nK-1|95000|100000' }))).toEqual(FLAGGED)
  })

  test('a struck estimate gives way too', () => {
    expect(
      figures(
        book({
          Bids: "Bidder|Bid\n~Engineer's estimate|~80000\nEngineer's estimate|99000\nQuill Paving|100000",
        }),
      ),
    ).toEqual(['- 99000: 100000'])
  })

  const items = (rest) =>
    book({
      Tab: `||Harrow Civil||Quill Paving\nItem|Qty|Unit price|Total|Unit price|Total\nAsphalt|10|9500|95000|10000|100000\n${rest}`,
    })
  test('a line counts as the total says, or else as the user does', () => {
    expect(figures(items('//Fence|1|500|500|700|700\nTotal|||95000||100000'))).toEqual(STANDS)
    expect(figures(items('//Fence|1|500|500|700|700\nTotal|||95500||100700'))).toEqual(['- -: 95500 100700'])
    expect(answered(items('~Fence|~1|~500|~500|~700|~700'), { hidden: 'exclude' })).toEqual(STANDS)
    expect(figures(items('Total|||~95000||100000'))).toEqual(FLAGGED)
  })
})
