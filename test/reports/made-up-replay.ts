const bid = { date: '2026-03-02', estimate: 1000, estimateAssumed: true, ourBid: 1100, winChance: 0.4 }

export const replay = {
  tenders: [
    { ...bid, id: '=1+1', lowestRival: 1200, won: true, advice: 1150, actualProfit: 100, advisedProfit: 150 },
    { ...bid, id: 'B', lowestRival: null, won: true, advice: 1150, actualProfit: 100, advisedProfit: null },
    { ...bid, id: 'C', lowestRival: 900, won: false, advice: null, actualProfit: 0, advisedProfit: 0 },
  ],
  actualProfit: 100,
  advisedProfit: 150,
  standardError: 50,
  luck: 98,
  verdict: 'unclear',
  unscored: 1,
  differenceRange: [-50, 100],
  leftOut: { undated: 0, withoutEstimate: 0 },
  calibration: [{ said: 0.4, won: 2 / 3, bids: 3 }],
  running: [],
  tendencies: [],
  assumed: {
    markup: 0.1,
    bids: 3,
    alternatives: [{ markup: 0.05, actualProfit: 52, advisedProfit: 90, standardError: 40, luck: 78 }],
  },
}
