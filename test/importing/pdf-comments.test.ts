import { PDFDocument, PDFString } from 'pdf-lib'
import { expect, test } from 'vitest'
import { tablePages, writePdf } from './pdf-writer'
import { tryReadAny } from './read'

const ROWS = [
  ['Harrow Civil', '$100,250.00'],
  ['Quill Paving', '$110,500.00'],
]
const QuadPoints = [50, 710, 150, 710, 50, 700, 150, 700]
const comment = (text) => ({ Subtype: 'Text', Contents: PDFString.of(text) })

async function annotated(entries) {
  const pages = tablePages({
    title: [['Contract No:', '26-7']],
    headings: ['Bidder', 'Total bid'],
    rows: ROWS,
  })
  const document = await PDFDocument.load(await writePdf(pages))
  const annotation = document.context.obj({
    Type: 'Annot',
    Rect: [50, 700, 150, 710],
    C: [1, 0, 0],
    ...entries,
  })
  document.getPage(0).node.addAnnot(document.context.register(annotation))
  return document.save()
}

const bidsIn = ({ tenders }) => tenders.flatMap(({ bids }) => bids.map(({ amount }) => amount))

test.each([
  ['a comment that rejects a bid', comment('Rejected, no bond'), /comment on page 1.*Rejected, no bond/],
  ['a comment that gives an amount', comment('Should be 111,500'), /comment on page 1.*111,500/],
  ['a strike-out', { Subtype: 'StrikeOut', QuadPoints }, /line was added to page 1/],
  ['a ruled line', { Subtype: 'Line', L: [50, 705, 150, 705] }, /line was added to page 1/],
  ['a pen stroke', { Subtype: 'Ink', InkList: [[50, 705, 150, 704]] }, /line was added to page 1/],
])('%s asks, and the user may go on', async (_, entries, question) => {
  const bytes = await annotated(entries)
  expect((await tryReadAny(bytes)).stop?.message).toMatch(question)
  expect(bidsIn(await tryReadAny(bytes, { doubts: 'accept' }))).toEqual([100_250, 110_500])
})

test.each([
  ['a harmless comment', comment('Checked by the clerk')],
  ['a highlight', { Subtype: 'Highlight', QuadPoints }],
  ['a link', { Subtype: 'Link', Contents: PDFString.of('Rejected bids') }],
])('%s asks nothing', async (_, entries) => {
  const reading = await tryReadAny(await annotated(entries))
  expect(reading.stop).toBeUndefined()
  expect(bidsIn(reading)).toEqual([100_250, 110_500])
})
