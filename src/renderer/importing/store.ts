import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { Answers, Mapping } from '../../importing/options'
import type { TablePreview } from '../../importing/preview'
import type { ImportKind } from '../../ipc/commands/imports'
import { call } from '../bridge'
import { messageOf, toastError } from '../components/toasts'
import { usePortfolioStore } from '../stores/portfolio'
import { commitLists, commitResults } from './commit'
import { openFiles, type ImportFile } from './files'

/** One import, from picking the files to adding what they hold. It is open while it has files. */
export const useImportStore = defineStore('import', () => {
  const portfolios = usePortfolioStore()
  const kind = ref<ImportKind>('results')
  const files = shallowRef<ImportFile[]>([])
  const mappings = shallowRef<Record<string, Mapping>>({})
  const reading = shallowRef<{ name: string; done: number }>()
  const committing = ref(false)
  const failure = ref<string>()
  let work = new AbortController()

  const change = (id: number, changes: Partial<ImportFile>) =>
    (files.value = files.value.map((file) => (file.id === id ? { ...file, ...changes } : file)))

  /** Reads each file whose preview is out of date. A newer call takes over from an older one. */
  async function readStale(): Promise<void> {
    work.abort()
    const { signal } = (work = new AbortController())
    failure.value = undefined
    const stale = files.value.filter((file) => file.stale)
    for (const [at, { id, name, answers }] of stale.entries()) {
      const onProgress = (done: number) => (reading.value = { name, done: (at + done) / stale.length })
      onProgress(0)
      const portfolio = kind.value === 'tenders' ? portfolios.portfolio : undefined
      const outcome = await call(
        'imports.read',
        { id, answers, mappings: mappings.value, portfolio },
        { signal, onProgress },
      ).then(
        (preview) => ({ preview, error: undefined }),
        (error: unknown) => ({ preview: undefined, error: messageOf(error) }),
      )
      if (signal.aborted) return
      change(id, { ...outcome, stale: false })
    }
    reading.value = undefined
  }

  /** Without `given`, asks the user for files. While an import is open, they join it. */
  async function start(wanted: ImportKind, given?: File[] | string): Promise<void> {
    try {
      if (committing.value) return
      if (!files.value.length) kind.value = wanted
      if (kind.value === 'tenders' && portfolios.id === null) throw new Error('Open a portfolio first.')
      const added = await openFiles(kind.value, given)
      files.value = [...files.value, ...added]
      await readStale()
    } catch (error) {
      toastError(error)
    }
  }

  /** Answers the question of one file, or of all that ask the same. */
  function answer(asked: ImportFile, given: Answers, forAll: boolean): Promise<void> {
    const { column, ...answers } = given
    const table = asked.preview?.tables.find(({ columns }) => columns.some(({ letter }) => column?.[letter]))
    if (column && table) return correct(table, column)
    for (const file of forAll ? askingAlike(asked) : [asked])
      change(file.id, { answers: { ...file.answers, ...answers }, stale: true })
    return readStale()
  }

  function askingAlike(asked: ImportFile): ImportFile[] {
    const subject = ({ preview }: ImportFile) => Object.keys(preview?.stop?.choices?.[0]?.answer ?? {})[0]
    return files.value.filter((file) => subject(file) === subject(asked))
  }

  function forgetAnswers({ id }: ImportFile): Promise<void> {
    change(id, { answers: {}, stale: true })
    return readStale()
  }

  /** A correction goes for every file with the same headings. */
  function remap({ signature }: TablePreview, mapping: Mapping): Promise<void> {
    mappings.value = { ...mappings.value, [signature]: mapping }
    for (const { id, preview } of files.value) {
      if (preview?.tables.some((table) => table.signature === signature)) change(id, { stale: true })
    }
    return readStale()
  }

  /** The preview lags behind while the file is read again. */
  const correctionsOf = ({ signature, corrected }: TablePreview): Mapping =>
    mappings.value[signature] ?? corrected
  const correct = (table: TablePreview, more: Mapping) => remap(table, { ...correctionsOf(table), ...more })
  const forgetCorrections = (table: TablePreview) => remap(table, {})

  function close(): void {
    work.abort()
    const ids = files.value.map(({ id }) => id)
    files.value = []
    mappings.value = {}
    reading.value = failure.value = undefined
    call('imports.release', { ids }).catch(toastError)
  }

  const ready = computed(() => files.value.filter(({ stale, preview }) => !stale && preview?.counts.tenders))

  async function commit(): Promise<void> {
    committing.value = true
    try {
      await (kind.value === 'results' ? commitResults : commitLists)(ready.value, mappings.value)
      close()
    } catch (error) {
      failure.value = messageOf(error)
    } finally {
      committing.value = false
    }
  }

  return {
    kind,
    files,
    ready,
    reading,
    committing,
    failure,
    start,
    answer,
    askingAlike,
    forgetAnswers,
    correctionsOf,
    correct,
    forgetCorrections,
    commit,
    close,
  }
})
