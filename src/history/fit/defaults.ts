/** The market assumed before any result is known. Results outweigh it within about ten tenders. */
export const DEFAULT_MARKET = {
  rivals: 4,
  /** The lowest of that many bids, as a log of bid ÷ estimate, and its spread from tender to tender. */
  lowest: Math.log(1.03),
  spread: 0.12,
  /** How far a real market's lowest bid, and the log of its spread, may lie from those. The second is as seen across 80 firms. */
  lowestSd: 0.1,
  logSpreadSd: 0.25,
  /** The spread of the logs of the bids on one tender. */
  spreadWithin: 0.1,
}
