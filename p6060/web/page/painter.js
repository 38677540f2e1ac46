// Plays the strokes that `canvas.py` has listed. Each method is a stroke, and all measures are pixels.

import { setLettering } from "../lettering.js";
import { bitmap, bytesOf, plasmaDot, strip } from "./sprites.js";

/** @typedef {[left: number, top: number, width: number, height: number]} Area */
/** @typedef {number[]} Colour red, green, blue and perhaps opacity, from 0 to 255 */

const PLASMA_ROWS = 7;
const FAR_AWAY = 20000;

/** @param {Colour} colour */
function css([red, green, blue, opacity = 255]) {
  return `rgba(${red},${green},${blue},${opacity / 255})`;
}

export class Painter {
  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.canvas = canvas;
    this.context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    this.backdrop = new OffscreenCanvas(1, 1);
  }

  /** @param {Stroke[]} strokes */
  play(strokes) {
    for (const [name, ...details] of strokes) Object(this)[name](...details);
  }

  /** @param {number} width @param {number} height */
  begin(width, height) {
    Object.assign(this.canvas, { width, height });
    Object.assign(this.context, { lineJoin: "round", lineCap: "round", imageSmoothingQuality: "high" });
  }

  /** @param {Area} area @param {number} radius @param {Colour} top @param {Colour} [bottom] */
  box(area, radius, top, bottom) {
    const { context } = this;
    if (bottom) {
      const gradient = context.createLinearGradient(0, area[1], 0, area[1] + area[3]);
      gradient.addColorStop(0, css(top));
      gradient.addColorStop(1, css(bottom));
      context.fillStyle = gradient;
    } else {
      context.fillStyle = css(top);
    }
    context.beginPath();
    context.roundRect(...area, radius);
    context.fill();
  }

  /**
   * The shadow of a box that lies outside the picture.
   * @param {Area} area @param {number} radius @param {Colour} colour @param {number} reach
   */
  glow([left, top, width, height], radius, colour, reach) {
    const { context } = this;
    context.save();
    Object.assign(context, { shadowColor: css(colour), shadowBlur: 0.9 * reach, shadowOffsetX: FAR_AWAY });
    this.box([left - FAR_AWAY, top, width, height], radius + reach / 2, [0, 0, 0]);
    context.restore();
  }

  /** @param {number[][]} corners @param {Colour} colour */
  polygon(corners, colour) {
    this.trace([corners]);
    this.context.fillStyle = css(colour);
    this.context.fill();
  }

  /** @param {number[][][]} paths @param {Colour} colour @param {number} width */
  lines(paths, colour, width) {
    this.trace(paths);
    Object.assign(this.context, { strokeStyle: css(colour), lineWidth: width });
    this.context.stroke();
  }

  /**
   * @param {string} text @param {[number, number]} onBaseline @param {number} size @param {Colour} colour
   * @param {"left" | "centre" | "right"} align
   */
  text(text, onBaseline, size, colour, align) {
    setLettering(this.context, size);
    this.context.textAlign = align === "centre" ? "center" : align;
    this.context.fillStyle = css(colour);
    this.context.fillText(text, ...onBaseline);
  }

  /** @param {string} columns @param {number} left @param {number} top @param {number} cell @param {Colour} colour */
  dots(columns, left, top, cell, colour) {
    this.context.drawImage(strip(columns, cell, colour), left, top);
  }

  /** @param {string} columns @param {number} left @param {number} top @param {number} pitch */
  plasma(columns, left, top, pitch) {
    const { context } = this;
    const bytes = bytesOf(columns);
    context.save();
    context.translate(left, top);
    context.globalCompositeOperation = "lighter";
    context.fillStyle = context.createPattern(plasmaDot(pitch, false), "repeat") ?? "black";
    context.fillRect(0, 0, bytes.length * pitch, PLASMA_ROWS * pitch);
    const dot = plasmaDot(pitch, true);
    const margin = (dot.width - pitch) / 2;
    bytes.forEach((bits, column) => {
      for (let row = 0; row < PLASMA_ROWS; row++) {
        if ((bits >> row) & 1) context.drawImage(dot, column * pitch - margin, row * pitch - margin);
      }
    });
    context.restore();
  }

  /** @param {Area} area @param {number} width @param {string} opacities @param {Colour} colour */
  bitmap(area, width, opacities, colour) {
    this.context.drawImage(bitmap(opacities, width, colour), ...area);
  }

  /** @param {Area} area */
  clip(area) {
    this.context.save();
    this.context.beginPath();
    this.context.rect(...area);
    this.context.clip();
  }

  unclip() {
    this.context.restore();
  }

  keep() {
    this.backdrop = new OffscreenCanvas(this.canvas.width, this.canvas.height);
    this.backdrop.getContext("2d")?.drawImage(this.canvas, 0, 0);
  }

  /** @param {Area} area */
  restore(area) {
    this.context.drawImage(this.backdrop, ...area, ...area);
  }

  /** @private @param {number[][][]} paths */
  trace(paths) {
    this.context.beginPath();
    for (const path of paths) {
      for (const [place, [x, y]] of path.entries()) this.context[place ? "lineTo" : "moveTo"](x, y);
    }
  }
}
