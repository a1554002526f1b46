import { crc32, deflateSync } from "node:zlib";

const [WIDTH, HEIGHT] = [360, 540];
/** The colours of the sky's top, the horizon and the nearest hill: day, sunset, morning, dusk. */
const PALETTES = [
  "4a9be8dff1fb1f6b45",
  "5b3f9effb36b3a1f47",
  "f08a8affe9b82d6a73",
  "16204fc76b98101735",
];

/** A PNG of a sun over hills, which differs with `seed`. */
export function landscape(seed: number): Buffer {
  const palette = Buffer.from(`${PALETTES[seed % PALETTES.length]}`, "hex");
  const mix = (from: number, to: number, share: number): number =>
    from + (to - from) * Math.min(1, Math.max(0, share));
  const pixel = (x: number, y: number, channel: number): number => {
    const colour = (n: number): number => palette[n * 3 + channel] ?? 0;
    const fromSun = Math.hypot(x - 70 - ((seed * 97) % 220), y - 130 - ((seed * 53) % 110));
    let value = mix(mix(colour(0), colour(1), y / 320), 255 - channel * 14, 38 - fromSun);
    for (let row = 1; row <= 4; row++) {
      const ridge = 240 + row * 55 + 26 * Math.sin(x / (38 + row * 17) + seed * row * 1.7);
      value = mix(value, mix(colour(1), colour(2), row / 4), y - ridge);
    }
    return value;
  };
  // Each row starts with its filter, 0 for none.
  const rows = Buffer.alloc((1 + WIDTH * 3) * HEIGHT).map((_, n) => {
    const at = (n % (1 + WIDTH * 3)) - 1;
    return at < 0 ? 0 : pixel(Math.floor(at / 3), Math.floor(n / (1 + WIDTH * 3)), at % 3);
  });
  const header = Buffer.from([...uint32(WIDTH), ...uint32(HEIGHT), 8, 2, 0, 0, 0]);
  const chunks = [
    chunk("IHDR", header),
    chunk("IDAT", deflateSync(rows)),
    chunk("IEND", Buffer.alloc(0)),
  ];
  return Buffer.concat([Buffer.from("\x89PNG\r\n\x1a\n", "latin1"), ...chunks]);
}

function chunk(type: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([uint32(data.length), body, uint32(crc32(body))]);
}

function uint32(value: number): Buffer {
  return Buffer.from(value.toString(16).padStart(8, "0"), "hex");
}
