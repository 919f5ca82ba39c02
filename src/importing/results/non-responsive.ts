import { textAt, type Row } from '../files/sheet'
import { saysNo, saysYes } from '../tables/content'
import type { Column } from '../tables/table'
import { plainLetters, wordingOf } from '../tables/wording'

const NON_RESPONSIVE = new RegExp(
  '\\b(?:(?:non|not|not an?|un)[- ]?(?:responsi[vb]|compl[iy]|conform|valid|eligible|(?:pre-?)?qualified)|irregular|irregulier|' +
    'reject|disqualif|withdr[ae]w|invalid|ineligible|informal|void(?:ed)?\\b|unopened|set aside|thrown out|late (?:bid|tender|submission)|' +
    'not considered(?= *(?:$|[,.;:(-]|for|due))|fail(?:ed|s)? (?:to comply|pre-?qual|qualif|technical)|' +
    // "VAT excluded" says what a price leaves out.
    '(?<=^|[,;:(-] ?|\\b(?:bid|bidder|tender|offer|was|not) )excluded(?= *(?:$|[,.;:()-]|from|for|due|because|as|by))|' +
    'ausgeschlossen|ausschluss|ungultig|rejete|ecarte|excluid|rechazad|ongeldig|uitgesloten)\\w*|無効|失格',
  'g',
)
const ABBREVIATED = /^\W*(?:nr|dq(?:['’]?e?d)?|irr|late)\W*$/
/** "Not rejected", "no grounds for rejection", "never found to be irregular". In "no bond, rejected" the "no" is the bond's. */
const DENIED_BEFORE = new RegExp(
  "(?:\\b(?:no|not|non|never|nor|neither|without|free|none|nothing|zero|0|nicht|keine?|pas|sans|aucune?|sin|niet|geen)|n['’]t)" +
    '(?:[ -](?:be|been|was|is|found|deemed|considered|held|declared|as|to|a|an|any|of|from|for|yet|longer|bids?|material|major|' +
    'other|known|grounds?|reasons?|cause|basis|or|\\w+ (?:or|nor)))*[ -]$',
)
const DENIED_AFTER =
  /^\W*(?:no|n|none|nil|false|0)\W*$|^\W*(?:none|not (?:found|noted|required|recommended|warranted|applicable))\b|^\W*(?:\w+ ){0,2}(?:denied|refused|not (?:allowed|granted|upheld))\b/
/** What was rejected or withdrawn was not the bid. */
const OTHER_SUBJECT =
  /\b(?:protest|appeal|objection|challenge|complaint|claim|request|query|condition|qualification|exception|alternate|alternative|option|(?:earlier|previous|first|original) (?:bid|offer))s?(?: \w{1,2}| (?:by|from) [^,.;]{1,40}?)?(?: (?:was|were|is|has been))? $/
const REVERSED =
  /(?<!\b(?:not|never|cannot|n['’]t)(?: be| been)? )\b(?:overturned|rescinded|reinstated|reversed|lifted|revoked|(?:claim|allegation) dismissed|(?:found|deemed|ruled|held) (?:to be )?(?:responsive|valid|compliant)|(?<=[;,.] (?:but )?(?:bid )?)accepted(?=\W*$))\b/
const WAIVED =
  /(?<!\b(?:not|never|cannot|n['’]t)(?: be| been)? )\b(?:waived?|cured|corrected|resolved|accepted|immaterial|minor)\b/
/** "Awarded after the low bid was rejected" speaks of another bid. */
const SAYS_STANDING =
  /^\W*(?:awarded|accepted|winner|successful|responsive|valid|low(?:est)?)\b(?!.*\b(?:then|later|but|subsequently)\b)/

/** Whether a remark says that a bid does not stand. A remark may also deny it, take it back, or speak of something else. */
export function saysNonResponsive(remark: string): boolean {
  const text = plainLetters(remark)
  if (ABBREVIATED.test(text)) return true
  return [...text.matchAll(NON_RESPONSIVE)].some(({ 0: word, index }) => {
    const [before, after] = [text.slice(Math.max(0, index - 80), index), text.slice(index + word.length)]
    if (
      DENIED_BEFORE.test(before) ||
      OTHER_SUBJECT.test(before) ||
      REVERSED.test(/\b(?:after|despite) $/.test(before) ? text : after)
    )
      return false
    // "Rejected, appeal denied" stays rejected, so only a noun such as "withdrawal" can be denied afterwards.
    const denied = DENIED_AFTER.exec(after)?.[0]
    if (denied && (/(?:al|ion|ty|ties)$/.test(word) || !/denied|refused|not/.test(denied))) return false
    if (/^(?:irregular|informal|non.?conformit)/.test(word) && WAIVED.test(text)) return false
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
