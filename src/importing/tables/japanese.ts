/** Japanese has no spaces between words, so the terms of its bid results are put into English before they are looked up. */
const TERMS: [string, string][] = [
  ['予定価格|設計金額|設計価格|設計額|予定金額|入札書比較価格', 'estimate'],
  ['最低制限価格|調査基準価格|失格基準価格|基準価格', 'minimum price'],
  ['落札率|入札率', 'percent of estimate'],
  ['(?:入札|応札|参加)(?:参加)?(?:業者|者)数', 'count of bidders'],
  ['自社|当社|弊社', 'our'],
  [
    '(?:入札|応札)?(?:参加)?業者|(?:入札|応札)(?:参加)?者|参加者|商号(?:又は|または|・)名称|商号|会社|企業',
    'bidder',
  ],
  ['落札者|受注者|請負者|契約の?相手方?|契約者', 'winner'],
  ['発注者|発注機関|発注部局|発注元', 'client'],
  ['工種|業種|種別', 'work type'],
  ['(?:入札|案件|工事|契約|調達|整理|管理)番号', 'tender number'],
  ['件名|(?:工事|案件|業務)名称?', 'project name'],
  ['公告|公表', 'published'],
  ['開札|執行', 'opening'],
  ['年月日|日時|日付|日', 'date'],
  ['落札|契約', 'award'],
  ['入札|応札|見積', 'bid'],
  ['税抜き?', 'net'],
  ['税込み?', 'gross'],
  ['合計|総額', 'total'],
  ['小計', 'subtotal'],
  ['平均', 'average'],
  ['単価', 'unit price'],
  ['金額|額', 'amount'],
  ['価格', 'price'],
  ['原価', 'cost'],
  ['数量', 'quantity'],
  ['単位', 'unit'],
  ['項目|品目|品名', 'item'],
  ['順位', 'rank'],
  ['結果|備考|摘要', 'result'],
  ['地域|地区|都道府県', 'region'],
  ['場所|住所|所在地', 'address'],
  ['番号|コード', 'number'],
  ['名称|名', 'name'],
  ['年度?', 'year'],
  ['月', 'month'],
  ['円', ''],
]

const ANY_TERM = new RegExp(TERMS.map(([terms]) => `(${terms})`).join('|'), 'g')

export function withJapaneseInEnglish(text: string): string {
  if (!/[\u3040-\u9fff]/.test(text)) return text
  return text
    .normalize('NFKC')
    .replace(/(?<=[\u3040-\u9fff]) (?=[\u3040-\u9fff])/g, '')
    .replace(/第?\d回目?/, ' ')
    .replace(ANY_TERM, (_, ...groups) => ` ${TERMS[groups.findIndex(Boolean)][1]} `)
}
