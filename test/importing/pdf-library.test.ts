import { PDFDocument } from 'pdf-lib'
import { expect, onTestFinished, test } from 'vitest'
import { tabulation, writePdf } from './pdf-writer'
import { tryReadAny } from './read'

test('a scanned page with a page number asks, also on a Node that cannot transfer buffers', async () => {
  const method = Object.getOwnPropertyDescriptor(ArrayBuffer.prototype, 'transferToFixedLength')
  onTestFinished(() => void Object.defineProperty(ArrayBuffer.prototype, 'transferToFixedLength', method))
  delete ArrayBuffer.prototype.transferToFixedLength

  const document = await PDFDocument.load(await tabulation(3))
  const [scan] = await document.embedPdf(await writePdf(['scan']))
  const page = document.addPage()
  page.drawText('Page 2', { size: 8 })
  page.drawPage(scan)
  expect((await tryReadAny(await document.save())).stop?.message).toMatch(/Page 2 is a picture/)
})
