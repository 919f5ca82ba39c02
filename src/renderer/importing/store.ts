import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { checkFileCount } from '../../importing/file-names'
import { withAnswer, type Answers, type Mapping } from '../../importing/options'
import type { TablePreview } from '../../importing/preview'
import type { ImportKind } from '../../ipc/commands/imports'
import { call, type CallOptions } from '../bridge'
import { messageOf, toastError } from '../components/toasts'
import { usePortfolioStore } from '../stores/portfolio'
import { commitLists, commitResults } from './commit'
import { handOver, listFiles, questionOf, type ImportFile, type ImportSource } from './files'

/** One import, from picking the files to adding what they hold. It is open while it has files. */
export const useImportStore = defineStore('import', () => {
  const portfolios = usePortfolioStore()
  const kind = ref<ImportKind>('results')
  const files = shallowRef<ImportFile[]>([])
  const passedOver = shallowRef<string[]>([])
  const mappings = shallowRef<Record<string, Mapping>>({})
  /** Whether an answer goes for every file with the same layout. */
  const forAllAlike = ref(true)
  /** Such answers, by question, for the files that have yet to ask it. */
  const standingAnswers = new Map<string, Answers>()
  const reading = shallowRef<{ name: string; done: number; left: number }>()
  /** The share that has been saved, while saving. */
  const saved = ref<number>()
  const committing = computed(() => saved.value !== undefined)
  const failure = ref<string>()
  let work = new AbortController()

  function change(which: (file: ImportFile) => boolean, changes: (file: ImportFile) => Partial<ImportFile>) {
    files.value = files.value.map((file) => (which(file) ? { ...file, ...changes(file) } : file))
  }

  const release = (ids: number[]) => void call('imports.release', { ids }).catch(toastError)

  async function idOf({ key, id, dropped, pasted }: ImportFile): Promise<number> {
    if (id !== undefined) return id
    const given = await handOver(dropped!, pasted)
    const waits = (file: ImportFile) => file.key === key && file.id === undefined
    if (files.value.some(waits)) change(waits, () => ({ id: given }))
    else release([given])
    return given
  }

  async function read(file: ImportFile, options: CallOptions): Promise<Partial<ImportFile>> {
    const portfolio = kind.value === 'tenders' ? portfolios.portfolio : undefined
    try {
      const id = await idOf(file)
      const asked = new Set<string | undefined>()
      for (let { answers } = file; ;) {
        const preview = await call(
          'imports.read',
          { id, answers, mappings: mappings.value, portfolio },
          options,
        )
        const question = questionOf({ ...file, preview })
        const standing = question && !asked.has(question) && standingAnswers.get(question)
        if (!standing) return { answers, preview, error: undefined }
        asked.add(question)
        answers = withAnswer(answers, standing)
      }
    } catch (error) {
      return { preview: undefined, error: messageOf(error) }
    }
  }

  /** Reads each file whose preview is out of date, `first` ahead of the rest. A newer call takes over from an older one. */
  async function readStale(first?: ImportFile): Promise<void> {
    work.abort()
    const { signal } = (work = new AbortController())
    failure.value = undefined
    const isFirst = ({ key }: ImportFile) => Number(key === first?.key)
    const stale = files.value.filter((file) => file.stale).sort((a, b) => isFirst(b) - isFirst(a))
    for (const [at, file] of stale.entries()) {
      const onProgress = (done: number) => {
        if (!signal.aborted)
          reading.value = { name: file.name, done: (at + done) / stale.length, left: stale.length - at }
      }
      onProgress(0)
      const outcome = await read(file, { signal, onProgress })
      if (signal.aborted) return
      change(
        ({ key }) => key === file.key,
        () => ({ ...outcome, stale: false }),
      )
    }
    reading.value = undefined
  }

  /** Without a source, asks the user for files. While an import is open, they join it. */
  async function start(wanted: ImportKind, source?: ImportSource): Promise<void> {
    try {
      if (committing.value) return
      if (!files.value.length) kind.value = wanted
      if (kind.value === 'tenders' && portfolios.id === null) throw new Error('Open a portfolio first.')
      const added = await listFiles(kind.value, source)
      checkFileCount(files.value.length + added.files.length)
      files.value = [...files.value, ...added.files]
      passedOver.value = [...passedOver.value, ...added.passedOver]
      await readStale()
    } catch (error) {
      toastError(error)
    }
  }

  /** The files, this one among them, that have its layout or, where it has none, its question. */
  function alike(file: ImportFile): ImportFile[] {
    const layout = file.preview?.layoutKey
    const question = questionOf(file)
    return files.value.filter(
      (other) =>
        other.key === file.key ||
        (layout ? other.preview?.layoutKey === layout : question && questionOf(other) === question),
    )
  }

  const askingAlike = (file: ImportFile) =>
    alike(file).filter((other) => questionOf(other) === questionOf(file))

  function readAgain(
    file: ImportFile,
    group: ImportFile[],
    answersOf: (old: Answers) => Answers,
  ): Promise<void> {
    const keys = new Set((forAllAlike.value ? group : [file]).map(({ key }) => key))
    change(
      ({ key }) => keys.has(key),
      ({ answers }) => ({ answers: answersOf(answers), stale: true }),
    )
    return readStale(file)
  }

  /** Answers a file's question. A column's role is remembered too, like a correction. */
  function answer(file: ImportFile, given: Answers): Promise<void> {
    const question = questionOf(file)
    if (question && forAllAlike.value) standingAnswers.set(question, given)
    const { column, ...others } = given
    const [table, another] = file.preview?.tables ?? []
    const isCorrection = column && table && !another && forAllAlike.value
    if (isCorrection) remap(table, { ...correctionsOf(table), ...column })
    return readAgain(file, askingAlike(file), (old) => withAnswer(old, isCorrection ? others : given))
  }

  /** Sets the separator, the sheet, the heading row or a unit. `undefined` leaves it to the reader again. */
  const overrule = (file: ImportFile, given: Answers) =>
    readAgain(file, alike(file), (old) => withAnswer(old, given))

  function forgetAnswers(file: ImportFile): Promise<void> {
    standingAnswers.clear()
    const same = JSON.stringify(file.answers)
    return readAgain(
      file,
      alike(file).filter(({ answers }) => JSON.stringify(answers) === same),
      () => ({}),
    )
  }

  /** A correction goes for every file with the same headings. */
  function remap({ signature }: TablePreview, mapping: Mapping): void {
    mappings.value = { ...mappings.value, [signature]: mapping }
    change(
      ({ preview }) => !!preview?.tables.some((table) => table.signature === signature),
      () => ({ stale: true }),
    )
  }

  /** The preview lags behind while the file is read again. */
  const correctionsOf = ({ signature, corrected }: TablePreview): Mapping =>
    mappings.value[signature] ?? corrected

  /** Without `more`, forgets the table's corrections. */
  function correct(file: ImportFile, table: TablePreview, more?: Mapping): Promise<void> {
    if (!more) standingAnswers.clear()
    remap(table, more ? { ...correctionsOf(table), ...more } : {})
    return readStale(file)
  }

  function leaveOut({ key, id }: ImportFile): Promise<void> {
    files.value = files.value.filter((file) => file.key !== key)
    if (id !== undefined) release([id])
    return readStale()
  }

  function close(): void {
    work.abort()
    release(files.value.flatMap(({ id }) => id ?? []))
    files.value = []
    passedOver.value = []
    mappings.value = {}
    forAllAlike.value = true
    standingAnswers.clear()
    reading.value = failure.value = undefined
  }

  const ready = computed(() => files.value.filter(({ stale, preview }) => !stale && preview?.counts.tenders))

  async function commit(): Promise<void> {
    saved.value = 0
    try {
      if (kind.value === 'tenders') await commitLists(ready.value, mappings.value)
      else await commitResults(ready.value, mappings.value, (done) => (saved.value = done))
      close()
    } catch (error) {
      failure.value = messageOf(error)
    } finally {
      saved.value = undefined
    }
  }

  return {
    kind,
    files,
    passedOver,
    forAllAlike,
    ready,
    reading,
    saved,
    committing,
    failure,
    start,
    alike,
    answer,
    overrule,
    forgetAnswers,
    correctionsOf,
    correct,
    leaveOut,
    commit,
    close,
  }
})
