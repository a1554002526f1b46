// Makes docs/images/cli.svg from a run of the built `snapcap demo`, on a terminal.
// It needs util-linux's `script`, which provides the terminal.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import stringWidth from "string-width";

const SCRIPT = "script";
const COLUMNS = 84;
const [CELL, LINE, MARGIN] = [8.4, 20, 22];
const CLASSES = { 1: "bold", 2: "dim", 36: "command" };
const ESC = "\u001b";

function record() {
  // Without stderr there is no spinner, whose redrawing a still picture cannot show.
  const command = `stty cols ${COLUMNS} rows 50; exec "$NODE" "$MAIN" demo 2>/dev/null`;
  const env = {
    PATH: process.env.PATH,
    TERM: "xterm-256color",
    TZ: "UTC",
    NODE: process.execPath,
    MAIN: fileURLToPath(new URL("../dist/main.js", import.meta.url)),
  };
  return execFileSync(SCRIPT, ["-qec", command, "/dev/null"], { env }).toString();
}

/** Each word is placed at its own cell, so that columns line up in any font. */
function drawLine(line, row) {
  let column = 0;
  const spans = line.split(`${ESC}[`).flatMap((part, n) => {
    const [, code, text] = n === 0 ? ["", "0", part] : /^(\d+)m(.*)$/.exec(part);
    const style = CLASSES[code] ? ` class="${CLASSES[code]}"` : "";
    return (text.match(/ +|[!-~]+|[^ -~]+/gu) ?? []).map((word) => {
      const x = (MARGIN + column * CELL).toFixed(1);
      column += stringWidth(word);
      const escaped = word.replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`);
      return word.trim() ? `<tspan x="${x}"${style}>${escaped}</tspan>` : " ";
    });
  });
  return `<text y="${MARGIN + 14 + row * LINE}">${spans.join("")}</text>`;
}

const lines = record().trimEnd().split(/\r*\n/);
const width = Math.ceil(Math.max(...lines.map((line) => stringWidth(line))) * CELL + 2 * MARGIN);
const height = lines.length * LINE + 2 * MARGIN;
const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">
<title>The snapcap command at work on sample accounts</title>
<style>
text { font: 14px Menlo, "DejaVu Sans Mono", "Liberation Mono", Consolas, monospace; fill: #e6edf3 }
.bold { font-weight: bold }
.dim { fill: #9198a1 }
.command { fill: #56d4dd }
</style>
<rect width="100%" height="100%" rx="8" fill="#151b23"/>
${lines.flatMap((line, row) => (line ? drawLine(line, row) : [])).join("\n")}
</svg>
`;
writeFileSync(new URL("../../../docs/images/cli.svg", import.meta.url), svg);
