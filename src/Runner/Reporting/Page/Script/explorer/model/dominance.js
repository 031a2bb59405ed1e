const SIGNATURE_BITS = 30;

/**
 * The rows that no other of them dominates, in their order. Equal rows are all kept. It costs O(n f m) at worst, for
 * a front of f rows in m objectives.
 * @param {number[]} rows
 * @param {Float64Array[]} objectives Minimised.
 * @param {(row: number) => boolean} isSure Whether a row is known to be non-dominated, which spares its search.
 */
export function nonDominated(rows, objectives, isSure = () => false) {
  // In this order, whatever dominates a row comes before it.
  const doubtful = rows.filter(row => !isSure(row)).sort((a, b) => compare(a, b, objectives));
  if (doubtful.length === 0) return rows;

  const signatureOf = signer(rows, objectives);
  const front = rows.filter(isSure);
  const signatures = new Int32Array(rows.length);
  signatures.set(front.map(signatureOf));
  for (const row of doubtful) {
    const signature = signatureOf(row);
    let i = front.length - 1;
    while (i >= 0 && ((signatures[i] & ~signature) !== 0 || !dominates(front[i], row, objectives))) i--;
    if (i >= 0) continue;
    signatures[front.length] = signature;
    front.push(row);
  }
  return front.sort((a, b) => a - b);
}

/**
 * Gives each row a signature, whose bits say which of some thresholds it is above. A row can dominate only one that is
 * above all the thresholds that it is, so one test of the bits rules out most pairs.
 * @param {number[]} rows
 * @param {Float64Array[]} objectives
 * @returns {(row: number) => number}
 */
function signer(rows, objectives) {
  const columns = Array.from({ length: SIGNATURE_BITS }, (_, bit) => objectives[bit % objectives.length]);
  const sample = columns.map((_, i) => rows[Math.floor(i * rows.length / SIGNATURE_BITS)]);
  const thresholds = columns.map((values, bit) => Float64Array.from(sample, row => values[row]).sort()[bit]);
  return row => {
    let signature = 0;
    for (let bit = 0; bit < SIGNATURE_BITS; bit++) signature |= Number(columns[bit][row] > thresholds[bit]) << bit;
    return signature;
  };
}

/**
 * @param {number} a
 * @param {number} b
 * @param {Float64Array[]} objectives
 */
function dominates(a, b, objectives) {
  for (let j = 0; j < objectives.length; j++) {
    if (objectives[j][a] > objectives[j][b]) return false;
  }
  return compare(a, b, objectives) !== 0;
}

/**
 * @param {number} a
 * @param {number} b
 * @param {Float64Array[]} objectives
 */
function compare(a, b, objectives) {
  for (let j = 0; j < objectives.length; j++) {
    if (objectives[j][a] !== objectives[j][b]) return objectives[j][a] - objectives[j][b];
  }
  return 0;
}
