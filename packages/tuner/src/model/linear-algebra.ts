/** By rows. Of a symmetric or triangular matrix, row `i` need hold only its first `i + 1` entries. */
export type Matrix = Float64Array[];

/** Of the entries from `from` up to `to`. Nearly all of the model's time is spent here, hence the four sums. */
export function dot(a: Float64Array, b: Float64Array, from = 0, to = a.length): number {
  let first = 0;
  let second = 0;
  let third = 0;
  let fourth = 0;
  let i = from;
  for (; i + 3 < to; i += 4) {
    first += a[i] * b[i];
    second += a[i + 1] * b[i + 1];
    third += a[i + 2] * b[i + 2];
    fourth += a[i + 3] * b[i + 3];
  }
  for (; i < to; i++) first += a[i] * b[i];
  return first + second + third + fourth;
}

export function zeros(rows: number, columns: number): Matrix {
  const entries = new Float64Array(rows * columns);
  return Array.from({ length: rows }, (_, i) => entries.subarray(i * columns, (i + 1) * columns));
}

export function times(matrix: Matrix, vector: Float64Array): Float64Array {
  const product = new Float64Array(matrix.length);
  for (let i = 0; i < matrix.length; i++) product[i] = dot(matrix[i], vector);
  return product;
}

/** The inverse of a positive definite matrix, by Cholesky's factor. It reads the lower half, and overwrites all. */
export function invert(matrix: Matrix): Matrix {
  const size = matrix.length;
  for (let i = 0; i < size; i++) {
    const row = matrix[i];
    for (let j = 0; j < i; j++) row[j] = (row[j] - dot(row, matrix[j], 0, j)) / matrix[j][j];
    // Rounding must not make the root imaginary.
    row[i] = Math.sqrt(Math.max(row[i] - dot(row, row, 0, i), 1e-12 * row[i]));
  }
  const columns = zeros(size, size);
  for (let j = 0; j < size; j++) {
    const column = columns[j];
    column[j] = 1 / matrix[j][j];
    for (let i = j + 1; i < size; i++) column[i] = -dot(matrix[i], column, j, i) / matrix[i][i];
  }
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) matrix[i][j] = matrix[j][i] = dot(columns[i], columns[j], i, size);
  }
  return matrix;
}

/** The variance of the difference between the first variable of a covariance matrix and the one at `at`. */
export function varianceOfGap(covariance: Matrix, at: number): number {
  return Math.max(0, covariance[0][0] + covariance[at][at] - 2 * covariance[0][at]);
}
