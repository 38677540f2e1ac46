// Small pictures that are worked out pixel by pixel: the printer's dots, the display's, and bitmaps.

const ROWS = 7;
const KEPT = 400;
const DOT_WIDTH = 0.94; // of the pitch; only a large screen shows the gaps
const PLASMA_RADIUS = 0.43; // in pitches
const HALO_RADIUS = 2.5;

/** @type {Map<string, OffscreenCanvas>} */
const kept = new Map();

/**
 * @param {string} key
 * @param {() => ImageData} make
 */
function sprite(key, make) {
  let canvas = kept.get(key);
  if (!canvas) {
    const image = make();
    canvas = new OffscreenCanvas(image.width, image.height);
    canvas.getContext("2d")?.putImageData(image, 0, 0);
  }
  kept.delete(key); // a map keeps the order of entry, so its first key is the one used least lately
  kept.set(key, canvas);
  if (kept.size > KEPT) kept.delete(kept.keys().next().value ?? "");
  return canvas;
}

/**
 * @param {number} width
 * @param {number[]} colour red, green, blue and opacity
 * @param {ArrayLike<number>} opacities from 0 to 255, row by row
 */
function tinted(width, [red, green, blue, opacity = 255], opacities) {
  const image = new ImageData(width, opacities.length / width);
  const { data } = image;
  for (let pixel = 0; pixel < opacities.length; pixel++) {
    data[4 * pixel] = red;
    data[4 * pixel + 1] = green;
    data[4 * pixel + 2] = blue;
    data[4 * pixel + 3] = (opacities[pixel] * opacity) / 255;
  }
  return image;
}

/** @param {string} base64 */
export function bytesOf(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let place = 0; place < text.length; place++) bytes[place] = text.charCodeAt(place);
  return bytes;
}

/**
 * For each of seven dots across a cell, the pixels that it touches, and how much of each.
 * @param {number} cell
 */
function coverage(cell) {
  const pitch = cell / ROWS;
  return Array.from({ length: ROWS }, (_, dot) => {
    const start = (dot + 0.5 - DOT_WIDTH / 2) * pitch;
    const end = start + DOT_WIDTH * pitch;
    const touched = [];
    for (let pixel = Math.floor(start); pixel < end; pixel++) {
      touched.push([pixel, Math.min(pixel + 1, end) - Math.max(pixel, start)]);
    }
    return touched;
  });
}

/**
 * One pass of the printer's head.
 * @param {string} columns in base64, a byte for each
 * @param {number} cell pixels to seven dots
 * @param {number[]} colour
 */
export function strip(columns, cell, colour) {
  return sprite(`strip ${cell} ${colour} ${columns}`, () => {
    const bytes = bytesOf(columns);
    const width = Math.ceil(bytes.length / ROWS) * cell;
    const spread = coverage(cell);
    const ink = new Uint8ClampedArray(width * cell);
    bytes.forEach((bits, column) => {
      const left = Math.floor(column / ROWS) * cell;
      for (let row = 0; row < ROWS; row++) {
        if (!((bits >> row) & 1)) continue;
        for (const [x, across] of spread[column % ROWS]) {
          for (const [y, down] of spread[row]) ink[y * width + left + x] += 1.2 * 255 * across * down;
        }
      }
    });
    return tinted(width, colour, ink);
  });
}

/**
 * @param {string} opacities in base64
 * @param {number} width
 * @param {number[]} colour
 */
export function bitmap(opacities, width, colour) {
  return sprite(`bitmap ${width} ${colour} ${opacities}`, () => tinted(width, colour, bytesOf(opacities)));
}

/**
 * The light of one of the display's dots, on black. A lit one has a halo, and so a margin.
 * @param {number} pitch
 * @param {boolean} lit
 */
export function plasmaDot(pitch, lit) {
  return sprite(`plasma ${pitch} ${lit}`, () => {
    const margin = lit ? Math.round(pitch * HALO_RADIUS) : 0;
    const light = lit ? [205, 98, 20] : [30, 13, 5];
    const halo = lit ? [34, 10, 0] : [0, 0, 0];
    const side = pitch + 2 * margin;
    const image = new ImageData(side, side);
    for (let y = 0; y < side; y++) {
      for (let x = 0; x < side; x++) {
        const distance = Math.hypot(x + 0.5 - side / 2, y + 0.5 - side / 2);
        const disc = Math.max(0, Math.min(1, pitch * PLASMA_RADIUS - distance + 0.5));
        const haze = Math.max(0, 1 - distance / (side / 2)) ** 2;
        image.data.set([...light.map((part, i) => disc * part + haze * halo[i]), 255], 4 * (y * side + x));
      }
    }
    return image;
  });
}
