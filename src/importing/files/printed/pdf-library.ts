// Opens a PDF with pdf.js. No page is drawn, no script is run, and nothing is fetched.
import type { PDFDocumentProxy } from 'unpdf/pdfjs'

/** With no address for fonts, character maps or decoders, the library has nothing to fetch. */
const CLOSED = {
  isEvalSupported: false,
  enableXfa: false,
  disableFontFace: true,
  useSystemFonts: false,
  useWorkerFetch: false,
  useWasm: false,
  verbosity: 0,
}

const pdfjs = async () => (await import('unpdf')).getResolvedPDFJS()

/** The numbers by which the library names the steps of drawing a page. */
type Operators = Awaited<ReturnType<typeof pdfjs>>['OPS']

/** Node 20 lacks this method. Without it, the library ends a page's drawing steps at its first font, and says nothing. */
function supplyBufferTransfer(): void {
  if ('transferToFixedLength' in ArrayBuffer.prototype) return
  Object.defineProperty(ArrayBuffer.prototype, 'transferToFixedLength', {
    configurable: true,
    writable: true,
    value(this: ArrayBuffer, length = this.byteLength) {
      const copy = new Uint8Array(length)
      copy.set(new Uint8Array(this).subarray(0, length))
      return copy.buffer
    },
  })
}

export async function withPdf<Result>(
  bytes: Uint8Array,
  options: { stopAtErrors: boolean },
  read: (document: PDFDocumentProxy, operators: Operators) => Promise<Result>,
): Promise<Result> {
  supplyBufferTransfer()
  const { getDocument, OPS } = await pdfjs()
  // The library takes the bytes away from whoever gives them.
  const task = getDocument({ ...CLOSED, ...options, data: new Uint8Array(bytes) })
  try {
    return await read(await task.promise, OPS)
  } finally {
    await task.destroy()
  }
}
