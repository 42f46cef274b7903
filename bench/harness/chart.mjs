const WIDTH = 520;
const BAR = 9;
const LETTER = 6.5;
const COLOURS = ["#2563eb", "#f59e0b", "#16a34a"];

/** An SVG of horizontal bars: for each label, one ratio from each of `series` ({ name, ratios }). */
export function ratioChart(title, labels, series, baseline = "Map") {
  const left = Math.ceil(Math.max(...labels.map(({ length }) => length)) * LETTER) + 20;
  const most = Math.ceil(Math.max(...series.flatMap(({ ratios }) => ratios)));
  const x = (ratio) => (left + (WIDTH * ratio) / most).toFixed(1);
  const band = series.length * BAR + 8;
  const bottom = 56 + labels.length * band;
  const parts = [`<text x="12" y="22" font-size="14" font-weight="bold">${title}</text>`];
  for (const [index, { name, ratios }] of series.entries()) {
    parts.push(`<text x="${left + index * 120}" y="44" fill="${COLOURS[index]}">■ ${name}</text>`);
    for (const [row, ratio] of ratios.entries()) {
      const y = 56 + row * band + index * BAR;
      const width = (x(ratio) - left).toFixed(1);
      parts.push(`<rect x="${left}" y="${y}" width="${width}" height="${BAR - 1}" fill="${COLOURS[index]}"/>`);
      parts.push(`<text x="${x(ratio)}" dx="4" y="${y + BAR - 1}" font-size="9">${ratio.toFixed(1)}×</text>`);
    }
  }
  for (const [row, label] of labels.entries()) {
    parts.push(`<text x="${left - 8}" y="${56 + row * band + band / 2}" text-anchor="end">${label}</text>`);
  }
  parts.push(`<path d="M${x(1)} 52V${bottom}" stroke="#111" stroke-dasharray="3"/>`);
  parts.push(`<text x="${x(1)}" y="${bottom + 14}" text-anchor="middle">${baseline} = 1×</text>`);
  const size = `width="${left + WIDTH + 50}" height="${bottom + 26}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="12">
<rect ${size} fill="#fff"/>
${parts.join("\n")}
</svg>
`;
}
