/** The Cholesky factor L of a symmetric, positive definite matrix A = L·Lᵀ. */
export class Cholesky {
  private readonly factor: Float64Array[]

  /** `lower[j]` holds row j of A, up to and including the diagonal. */
  constructor(lower: Float64Array[]) {
    this.factor = lower.map((row) => row.slice())
    for (const [j, row] of this.factor.entries()) {
      for (let k = 0; k <= j; k++) {
        const other = this.factor[k]
        let rest = row[k]
        for (let i = 0; i < k; i++) rest -= row[i] * other[i]
        // Rounding can leave a pivot of two nearly equal columns at or under 0.
        row[k] = k < j ? rest / other[k] : Math.sqrt(Math.max(rest, 1e-12 * lower[j][j]))
      }
    }
  }

  /** A⁻¹ · `right` */
  solve(right: ArrayLike<number>): Float64Array {
    const { factor } = this
    const answer = Float64Array.from(right)
    for (let j = 0; j < answer.length; j++) {
      const row = factor[j]
      let rest = answer[j]
      for (let k = 0; k < j; k++) rest -= row[k] * answer[k]
      answer[j] = rest / row[j]
    }
    for (let j = answer.length - 1; j >= 0; j--) {
      const row = factor[j]
      const solved = (answer[j] /= row[j])
      for (let k = 0; k < j; k++) answer[k] -= row[k] * solved
    }
    return answer
  }

  inverse(): Float64Array[] {
    return this.factor.map((_, j) => this.solve(new Float64Array(this.factor.length).fill(1, j, j + 1)))
  }
}
