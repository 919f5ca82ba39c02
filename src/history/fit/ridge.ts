export const dot = (a: ArrayLike<number>, b: ArrayLike<number>): number => {
  let sum = 0
  for (let j = 0; j < a.length; j++) sum += a[j] * b[j]
  return sum
}

/** Least squares, with each coefficient pulled toward a prior value. Rows are added one at a time. */
export class Ridge {
  private readonly matrix: Float64Array[]
  private readonly right: Float64Array

  /** Each `pull` is positive, and counts like the weight of a row. */
  constructor(priors: number[], pulls: number[]) {
    this.matrix = pulls.map((pull, j) => Float64Array.from(pulls, (_, k) => (k === j ? pull : 0)))
    this.right = Float64Array.from(priors, (prior, j) => prior * pulls[j])
  }

  add(row: number[], target: number, weight: number): void {
    for (let j = 0; j < row.length; j++) {
      const scaled = weight * row[j]
      if (scaled === 0) continue
      const line = this.matrix[j]
      for (let k = 0; k <= j; k++) line[k] += scaled * row[k]
      this.right[j] += scaled * target
    }
  }

  /** By Cholesky's method: the pulls make the matrix positive definite. */
  solve(right: ArrayLike<number> = this.right): number[] {
    const factor = this.matrix.map((line) => line.slice())
    const answer = Array.from(right)
    for (const [j, line] of factor.entries()) {
      for (let k = 0; k <= j; k++) {
        for (let i = 0; i < k; i++) line[k] -= line[i] * factor[k][i]
        line[k] = k === j ? Math.sqrt(line[k]) : line[k] / factor[k][k]
        if (k < j) answer[j] -= line[k] * answer[k]
      }
      answer[j] /= line[j]
    }
    for (let j = answer.length - 1; j >= 0; j--) {
      for (let k = j + 1; k < answer.length; k++) answer[j] -= factor[k][j] * answer[k]
      answer[j] /= factor[j][j]
    }
    return answer
  }
}
