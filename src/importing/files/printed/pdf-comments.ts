// What was added to a PDF in a viewer may withdraw or correct a bid that its text still shows.
import type { PDFPageProxy } from 'unpdf/pdfjs'
import { quoted } from '../../report'
import { saysNonResponsive } from '../../results/non-responsive'

interface Annotation {
  subtype?: string
  contentsObj?: { str: string }
}

/** A currency sign or grouped thousands. It only raises a question, so a loose match is enough. */
const AMOUNT = /\p{Sc} ?\d|\d[,.' ]\d{3}\b/u
/** A viewer's strike-out tool, ruler and pen. */
const LINE_TOOLS = ['StrikeOut', 'Line', 'Ink']

/** Why the page's comments need a look, if they do. */
export async function doubtAboutComments(page: PDFPageProxy): Promise<string | undefined> {
  const annotations: Annotation[] = await page.getAnnotations()
  const comment = annotations
    .map(({ subtype, contentsObj }) => (subtype !== 'Link' && contentsObj?.str) || '')
    .find((text) => saysNonResponsive(text) || AMOUNT.test(text))
  if (comment) return `A comment on page ${page.pageNumber} is not read: ${quoted(comment)}.`
  if (annotations.some(({ subtype = '' }) => LINE_TOOLS.includes(subtype)))
    return `A line was added to page ${page.pageNumber}. Any bid that it strikes out is read all the same.`
  return undefined
}
