// The page draws text and the worker measures it, so both must set it in the same way.

/**
 * @param {CanvasTextDrawingStyles} context
 * @param {number} size in pixels
 */
export function setLettering(context, size) {
  context.font = `bold ${size}px Helvetica, Arial, "Liberation Sans", sans-serif`;
  context.textRendering = "geometricPrecision"; // widths then grow evenly with the size
}
