// The pictures. They draw the service's figures and work out nothing.

import { h, svg } from "./dom.js";

const HEIGHT = 260;
const [LEFT, TOP, BOTTOM] = [52, 26, HEIGHT - 40];

function roundTicks(low, high, steps) {
  const ticks = [];
  for (let power = Math.floor(Math.log10(low)); 10 ** power <= high; power++) {
    ticks.push(...steps.map((step) => step * 10 ** power).filter((tick) => tick >= low && tick <= high));
  }
  return ticks;
}

function logAxis(values, start, end) {
  const [low, high] = [Math.min(...values) / 1.3, Math.max(...values) * 1.3];
  const at = (value) => start + ((end - start) * Math.log(value / low)) / Math.log(high / low);
  return { at, ticks: roundTicks(low, high, high / low < 100 ? [1, 2, 5] : [1]) };
}

function linearAxis(high, start, end) {
  const [step] = roundTicks(high / 6, high, [1, 2, 5]);
  const ticks = Array.from({ length: Math.floor(high / step) + 1 }, (_, count) => count * step);
  return { at: (value) => start + ((end - start) * value) / high, ticks };
}

function chart({ title, width, x, y, xName, yName, format, legend }, ...content) {
  const right = width - 8;
  return h("figure", {}, h("figcaption", {}, title),
    svg("svg", { viewBox: `0 0 ${width} ${HEIGHT}`, role: "img", "aria-label": title, class: "chart" },
      x.ticks.map((tick) => [
        svg("line", { class: "grid", x1: x.at(tick), x2: x.at(tick), y1: TOP, y2: BOTTOM }),
        svg("text", { x: x.at(tick), y: BOTTOM + 16, "text-anchor": "middle" }, format.number(tick))]),
      y.ticks.map((tick) => [
        svg("line", { class: "grid", x1: LEFT, x2: right, y1: y.at(tick), y2: y.at(tick) }),
        svg("text", { x: LEFT - 6, y: y.at(tick) + 4, "text-anchor": "end" }, format.number(tick))]),
      svg("text", { x: right, y: HEIGHT - 4, "text-anchor": "end" }, xName),
      svg("text", { x: 0, y: 13 }, yName),
      content),
    legend);
}

function marker(x, y, width, label) {
  const leftwards = x > width * 0.65;
  return [
    svg("circle", { class: "marker", cx: x, cy: y, r: 6 }),
    svg("text", { class: "marker-label", x: x + (leftwards ? -10 : 10), y: y + 16,
      "text-anchor": leftwards ? "end" : "start" }, label),
  ];
}

/** Every size's rating over output speed, and the duty's point among them. */
export function ratingsChart(app, lines, duty, width) {
  const { t, format } = app;
  const torque = (value) => format.convert(value, "torque");
  const x = logAxis([duty.speed, ...lines.flatMap((line) => line.output_speed_rpm)], LEFT, width - 8);
  const y = logAxis([duty.torque, ...lines.flatMap((line) => line.rated_torque_nm)].map(torque), BOTTOM, TOP);
  const catalogs = [...new Set(lines.map((line) => line.catalog))];
  const series = (id) => `series s${catalogs.indexOf(id) % 8} lap${Math.floor(catalogs.indexOf(id) / 8) % 2}`;
  const legend = h("ul", { class: "legend" }, catalogs.map((id) =>
    h("li", {}, h("span", { class: series(id) }), app.catalogNames.get(id) ?? id)));
  const curves = lines.map((line) => {
    const points = line.output_speed_rpm.map((speed, at) =>
      `${x.at(speed)},${y.at(torque(line.rated_torque_nm[at]))}`);
    const lone = points.length === 1; // drawn as a dot, by a round cap on a line of no length
    return svg("polyline", { class: `${series(line.catalog)}${lone ? " lone" : ""}`,
      points: (lone ? [...points, ...points] : points).join(" ") }, svg("title", {}, line.size));
  });
  return chart({
    title: t("chart_ratings"), width, x, y, format, legend,
    xName: `${t("field_output_speed_rpm")}, rpm`,
    yName: `${t("label_rated_torque")}, ${format.unit("torque")}`,
  }, curves, marker(x.at(duty.speed), y.at(torque(duty.torque)), width, duty.label));
}

/** The allowed radial force along the shaft, from /radial-check, with the user's load on it. */
export function shaftChart(app, answer, width) {
  const { t, format } = app;
  const point = (distance, force) => [format.convert(distance, "length"), format.convert(force, "force")];
  const points = answer.along_shaft.map((one) => point(one.distance_mm, one.allowed_radial_force_n));
  const load = point(answer.distance_mm, answer.radial_force_n);
  const most = (axis) => Math.max(load[axis], ...points.map((one) => one[axis]));
  const x = linearAxis(most(0) * 1.05, LEFT, width - 8);
  const y = linearAxis(most(1) * 1.1, BOTTOM, TOP);
  const curve = points.map(([distance, force]) => `${x.at(distance)},${y.at(force)}`).join(" ");
  return chart({
    title: t("chart_shaft"), width, x, y, format,
    xName: `${t("field_distance_mm")}, ${format.unit("length")}`,
    yName: `${t("field_radial_force")}, ${format.unit("force")}`,
  },
  svg("polygon", { class: "allowed", points: `${LEFT},${BOTTOM} ${curve} ${x.at(points.at(-1)[0])},${BOTTOM}` }),
  svg("polyline", { class: "limit", points: curve }),
  answer.radial_force_n > 0 && marker(x.at(load[0]), y.at(load[1]), width, t("chart_your_load")));
}

const TURNS = { horizontal: 0, motor_up: -90, motor_down: 90, inclined_motor_up: -35, inclined_motor_down: 35 };

/** An RTA unit from the side: housing, output shaft, cycloidal stage and motor. */
export const mountingDrawing = (position) =>
  svg("svg", { viewBox: "-36 -36 72 72", class: "mounting", "aria-hidden": "true" },
    svg("g", { transform: `rotate(${TURNS[position]})` },
      svg("rect", { x: -31, y: -13, width: 26, height: 26, rx: 3 }),
      svg("circle", { cx: -18, cy: 0, r: 6 }),
      svg("rect", { x: -5, y: -10, width: 9, height: 20 }),
      svg("rect", { class: "motor", x: 4, y: -8, width: 27, height: 16, rx: 3 })));
