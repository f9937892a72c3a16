import { show } from "../../scripts/show.ts";

export interface Marks {
  value: number;
  min: number | null | undefined;
  max: number | null | undefined;
  result: number;
}

/** The y coordinate of the number line in the SVG. */
const axis = 64;

function shape(tag: string, attributes: Record<string, string | number>, text = ""): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  element.textContent = text;
  return element;
}

function abbreviate(point: number): string {
  const text = show(point).replace("Infinity", "∞");
  if (text.length <= 8) return text;
  const rounded = point.toPrecision(3);
  return `≈${rounded.length <= 7 ? rounded : point.toPrecision(1)}`;
}

/**
 * Draws the value, the bounds and the result on a number line. The points are evenly spaced and not
 * to scale, so that -0 and +0, huge numbers and the infinities each get a place of their own.
 */
export function drawNumberLine(svg: Element, marks: Marks): void {
  const { value, min, max, result } = marks;
  const [low, high] = [min ?? -Infinity, max ?? Infinity];
  // A typed array is used because its `sort` is numeric and puts -0 before +0.
  const points = [...Float64Array.of(-Infinity, value, low, high, Infinity).sort()].filter(
    (point, index, all) => !Object.is(point, all[index - 1]),
  );
  const rank = (point: number): number => points.findIndex((other) => Object.is(point, other));
  const x = (point: number): string => `${8 + (84 * rank(point)) / (points.length - 1)}%`;
  const span = (name: string, from: number, to: number): SVGElement =>
    shape("line", { class: name, x1: x(from), x2: x(to), y1: axis, y2: axis });

  const labelled = points.flatMap((point) => [
    shape("circle", { cx: x(point), cy: axis, r: 3 }),
    shape("text", { x: x(point), y: axis + 26 }, abbreviate(point)),
    ...Object.entries({ max, min, value })
      .filter(([, mark]) => Object.is(mark, point))
      .map(([name], row) => shape("text", { x: x(point), y: axis - 16 - 15 * row }, name)),
  ]);
  svg.replaceChildren(
    ...(rank(low) <= rank(high) ? [span("interval", low, high)] : []),
    span("axis", -Infinity, Infinity),
    ...labelled,
    shape("circle", { class: "result", cx: x(result), cy: axis, r: 8 }),
    shape("text", { class: "result", x: x(result), y: axis + 44 }, "result"),
  );
  const description = Object.entries(marks).map(([name, mark]) => `${name} ${show(mark)}`);
  svg.setAttribute("aria-label", `Number line: ${description.join(", ")}`);
}
