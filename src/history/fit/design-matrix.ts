/** Something that may move a regression's centre, or its spread: one column, or several of a kind. */
export interface Term<Case> {
  /** 1 if left out. */
  columns?: number
  /** The normal prior of each coefficient. The data revise `priorSd`, as one figure for all the term's columns. */
  priorMean: number
  priorSd: number
  /** Gives the case's value in any of the term's columns, in rising order. The others are 0. */
  write(of: Case, put: (value: number, column?: number) => void): void
}

/** The centre and the log of the spread are each a sum of terms. */
export interface Formula<Case> {
  centre: Term<Case>[]
  logSpread: Term<Case>[]
}

/** The cases' values, in compressed sparse rows: a tender has one client of many. Each case has two rows. */
export class DesignMatrix<Case> {
  readonly columns: number[] = []
  readonly values: number[] = []
  /** Case i's row for the centre starts at `starts[2i]`, and that for the spread at `starts[2i + 1]`. */
  readonly starts: number[] = [0]

  constructor({ centre, logSpread }: Formula<Case>, cases: Case[]) {
    let first = 0
    const put = (value: number, column = 0) => {
      if (!value) return
      this.columns.push(first + column)
      this.values.push(value)
    }
    const addRow = (terms: Term<Case>[], of: Case) => {
      for (const term of terms) {
        term.write(of, put)
        first += term.columns ?? 1
      }
      this.starts.push(this.columns.length)
    }
    for (const of of cases) {
      first = 0
      addRow(centre, of)
      addRow(logSpread, of)
    }
  }

  dot(row: number, coefficients: Float64Array): number {
    const { columns, values, starts } = this
    let sum = 0
    for (let k = starts[row]; k < starts[row + 1]; k++) sum += values[k] * coefficients[columns[k]]
    return sum
  }

  /** `vector` += scale · row */
  addRowTo(vector: Float64Array, row: number, scale: number): void {
    const { columns, values, starts } = this
    for (let k = starts[row]; k < starts[row + 1]; k++) vector[columns[k]] += scale * values[k]
  }

  /** `lower` += scale · a·bᵀ, on and under the diagonal. Row `a` is not before row `b`. */
  addProductTo(lower: Float64Array[], a: number, b: number, scale: number): void {
    const { columns, values, starts } = this
    for (let j = starts[a]; j < starts[a + 1]; j++) {
      const line = lower[columns[j]]
      const scaled = scale * values[j]
      const end = Math.min(starts[b + 1], j + 1)
      for (let k = starts[b]; k < end; k++) line[columns[k]] += scaled * values[k]
    }
  }

  /** aᵀ · matrix · b */
  quadraticForm(matrix: Float64Array[], a: number, b: number): number {
    let sum = 0
    for (let j = this.starts[a]; j < this.starts[a + 1]; j++)
      sum += this.values[j] * this.dot(b, matrix[this.columns[j]])
    return sum
  }
}
