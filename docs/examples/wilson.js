// Reads cases as CSV on standard input and writes them again with the bounds added.
// JavaScript has no normal quantile, so z comes from: wilson-formal critical-value --alpha A --json
const Z = { 0.1: 1.6448536269514726, 0.05: 1.9599639845400543, 0.01: 2.575829303548901 };

function wilson(successes, n, z) {
  const x = successes / n;
  const s = n * x + (z * z) / 2 + z * Math.sqrt(n * x * (1 - x) + (z * z) / 4);
  return [(n * x * x) / s, x === 1 ? 1 : Math.min(1, s / (n + z * z))];
}

const [header, ...rows] = require("fs").readFileSync(0, "utf8").trim().split("\n");
console.log(`${header},lower,upper`);
for (const row of rows) {
  const [, successes, n, alpha] = row.split(",").map(Number);
  console.log(`${row},${wilson(successes, n, Z[alpha])}`);
}
