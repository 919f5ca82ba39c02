import { textAt, type Row, type Sheet } from '../files/sheet'
import { saysNo, saysYes } from '../tables/content'
import { isValue, type Column } from '../tables/table'
import { plainLetters, wordingOf } from '../tables/wording'
import { footnoteMarks } from '../../notation/amounts'

const NON_RESPONSIVE = new RegExp(
  '\\b(?:(?:non|not|un)[- ]?(?:responsi[vb]|complian|conform|valid|eligible|qualified)|irregular|irregulier|reject|disqualif|' +
    'withdr[ae]w|invalid|ineligible|informal|excluded|ausgeschlossen|ausschluss|ungultig|rejete|ecarte|excluid|rechazad|' +
    'ongeldig|uitgesloten)\\w*|無効|失格',
  'g',
)
const ABBREVIATED = /^\W*(?:nr|dq|irr)\W*$/
/** "Not rejected", "no grounds for rejection", "never found to be irregular". In "no bond, rejected" the "no" is the bond's. */
const DENIED_BEFORE = new RegExp(
  "(?:\\b(?:no|not|non|never|nor|neither|without|free|none|nothing|zero|nicht|keine?|pas|sans|aucune?|sin|niet|geen)|n['’]t)" +
    '(?:[ -](?:be|been|was|is|found|deemed|considered|held|declared|as|to|a|an|any|of|from|for|yet|bids?|material|major|' +
    'other|known|grounds?|reasons?|cause|basis|or|\\w+ (?:or|nor)))*[ -]$',
)
const DENIED_AFTER =
  /^\W*(?:no|n|none|nil|false|0)\W*$|^\W*(?:none|not (?:found|noted|required|warranted|applicable))\b|^\W*(?:\w+ ){0,2}(?:denied|refused|not (?:allowed|granted|upheld))\b/
/** What was rejected or withdrawn was not the bid. */
const OTHER_SUBJECT =
  /\b(?:protest|appeal|objection|challenge|complaint|claim|request|query|condition|qualification|exception|alternate|alternative|option)s?(?: \w{1,2})?(?: (?:was|were|is|has been))? $/
const REVERSED =
  /(?<!\b(?:not|never|cannot|n['’]t)(?: be| been)? )\b(?:overturned|rescinded|reinstated|reversed|lifted|revoked)\b/
const WAIVED =
  /(?<!\b(?:not|never|cannot|n['’]t)(?: be| been)? )\b(?:waived?|cured|corrected|resolved|accepted|immaterial|minor)\b/
/** "Awarded after the low bid was rejected" speaks of another bid. */
const SAYS_STANDING =
  /^\W*(?:awarded|accepted|winner|successful|responsive|valid|low(?:est)? (?:responsive|valid))\b(?!.*\b(?:then|later|but|subsequently)\b)/

/** Whether a remark says that a bid does not stand. A remark may also deny it, take it back, or speak of something else. */
export function saysNonResponsive(remark: string): boolean {
  const text = plainLetters(remark)
  if (ABBREVIATED.test(text)) return true
  return [...text.matchAll(NON_RESPONSIVE)].some(({ 0: word, index }) => {
    const [before, after] = [text.slice(Math.max(0, index - 80), index), text.slice(index + word.length)]
    if (DENIED_BEFORE.test(before) || OTHER_SUBJECT.test(before) || REVERSED.test(after)) return false
    // "Rejected, appeal denied" stays rejected, so only a noun such as "withdrawal" can be denied afterwards.
    const denied = DENIED_AFTER.exec(after)?.[0]
    if (denied && (/(?:al|ion|ty|ties)$/.test(word) || !/denied|refused|not/.test(denied))) return false
    if (/^(?:irregularit|informalit|non.?conformit)/.test(word) && WAIVED.test(text)) return false
    return (
      !SAYS_STANDING.test(text) ||
      !/\b(?:after|as|because|since|when|following|other|lower|low bid\w*)\b/.test(before)
    )
  })
}

export function statusSaysNonResponsive(row: Row, statuses: Column[]): boolean {
  return statuses.some(({ index, heading }) => {
    const cell = textAt(row, index)
    const words = wordingOf(heading)
    if (words.has('invalid') && saysYes(cell)) return true
    return (
      (words.has('valid') && !words.has('invalid') && saysNo(cell)) ||
      (cell.length > 1 && saysNonResponsive(cell))
    )
  })
}

const FOOTNOTE = /^(?:notes?:? )?([*†‡§^#¹²³⁴⁵⁶⁷⁸⁹]+|\d\)|\(\w\)|\[\w\])[ =:-]*(\p{L}.*)/iu
const footnotes = new WeakMap<Sheet, Map<string, { row: number; text: string }[]>>()

function footnoteIn({ cells }: Row): string[] {
  const filled = cells.filter((cell) => cell !== '')
  return (filled.length <= 6 && !filled.slice(1).some(isValue) && FOOTNOTE.exec(filled.join(' '))) || []
}

export const isFootnote = (row: Row): boolean =>
  /^\W|^note|^\d\)/i.test(String(row.cells.find(Boolean))) && footnoteIn(row).length > 0

/** "¹", "(1)" and "[1]" are one mark. */
const plainMark = (mark: string): string => mark.normalize('NFKC').replace(/[()[\]]/g, '')

/** One line may hold several footnotes: "* Corrected  ** Rejected". */
function notesIn({ cells }: Row): { mark: string; text: string }[] {
  const notes = cells
    .join(' ')
    .trim()
    .split(/ (?=(?:[*†‡§^¹²³⁴]+|\(\d\)|\[\w\])[ =:-]*\p{L})/u)
  return notes.flatMap((note) => {
    const [, mark, text] = FOOTNOTE.exec(note.trim()) ?? []
    return mark ? { mark: plainMark(mark), text } : []
  })
}

function footnotesOf(sheet: Sheet) {
  const notes = new Map<string, { row: number; text: string }[]>()
  for (const row of sheet.rows.filter(isFootnote)) {
    for (const { mark, text } of notesIn(row))
      notes.set(mark, (notes.get(mark) ?? []).slice(-999).concat({ row: row.number, text }))
  }
  footnotes.set(sheet, notes)
  return notes
}

/** Each mark means what the next footnote with that mark says. Two marks may also have a footnote together. */
export function marksNonResponsive(marks: string, sheet: Sheet, row: number): boolean {
  if (!marks) return false
  const known = footnotes.get(sheet) ?? footnotesOf(sheet)
  return (known.has(plainMark(marks)) ? [marks] : [marks, ...footnoteMarks(marks)]).some((mark) => {
    const notes = known.get(plainMark(mark)) ?? []
    return saysNonResponsive((notes.find((note) => note.row > row) ?? notes.at(-1))?.text ?? mark)
  })
}
