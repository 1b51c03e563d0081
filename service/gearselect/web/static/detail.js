// What opening a unit shows: its derivation, shaft, order code and oil, and what to do with it.

import { explain } from "./api.js";
import { shaftChart } from "./charts.js";
import { control, sentence } from "./controls.js";
import { facts, h, messages, put } from "./dom.js";
import { codeBuilder } from "./order.js";

const NO_FORCE = { radial_force: { value: 0, unit: "N" } };

export const badge = (t, status) => h("span", { class: `badge ${status}` }, t(`status_${status}`));

const sourced = (head, text, source) =>
  h("li", {}, h("div", { class: "head" }, head), h("div", {}, text, h("cite", {}, source)));

function derivation({ t, format }, unit) {
  const factors = (title, list) => list.length > 0 && [h("h3", {}, t(title)), h("ul", { class: "steps" },
    list.map((one) => sourced(t(`factor_${one.name}`), h("b", {}, format.number(one.value)), one.source)))];
  return [
    facts([
      [t("label_required_torque"), format.amount(unit.required_torque_nm, "torque")],
      [t("label_factor_required"), format.number(unit.service_factor)],
      [t("label_factor_on_load"), format.number(unit.service_factor_on_load)],
      [t("label_factor_on_motor"), format.number(unit.service_factor_on_motor)],
      [t("field_efficiency"), format.number(unit.efficiency)],
      [t("label_power_needed"), format.amount(unit.motor.required_kw, "power")],
    ]),
    factors("head_factors", unit.factors),
    factors("head_thermal_factors", unit.thermal_factors),
    h("h3", {}, t("head_checks")),
    h("ul", { class: "steps" }, unit.checks.map((check) =>
      sourced([t(`check_name_${check.name}`), badge(t, check.status)], check.message, check.source))),
  ];
}

function bench({ t, format }, result) {
  const figures = t("label_bench_figures", {
    rise: result.temperature_rise_c.map((rise) => format.number(rise)).join(" / "),
    wear: format.number(result.wear_severity),
    price: result.list_price_2012_eur,
  });
  return [h("h3", {}, t("label_bench")),
    h("p", {}, figures, !result.finished_full_load && ` ${t("label_bench_stopped")}`, h("cite", {}, result.source))];
}

async function shaft(app, unit, duty, width) {
  const { catalog, size, ratio } = unit;
  const answer = await app.api.post("radial-check", {
    catalog, size, ratio, input_speed_rpm: duty.input_speed_rpm, shaft_load: duty.shaft_load ?? NO_FORCE,
  });
  return answer.along_shaft.length > 0 && shaftChart(app, answer, width);
}

async function oil({ t, api, format }, unit, asked) {
  const ambient = asked.ambient_c ?? 30;
  const answer = await api.post("lubricant", {
    catalog: unit.catalog, size: unit.size, input_speed_rpm: asked.input_speed_rpm,
    ambient_min_c: ambient, ambient_max_c: ambient,
  });
  const kind = [answer.oil_base && sentence(t(`word_${answer.oil_base}`)), answer.iso_vg && `ISO VG ${answer.iso_vg}`];
  return [
    facts([
      [t("label_oil"), kind.filter(Boolean).join(", ") || null],
      [t("label_quantity"), format.withUnit(answer.quantity_l, "l")],
      [t("label_lifetime_fill"), answer.lifetime_fill ? t("word_yes") : null],
      [t("label_first_change"), format.withUnit(answer.first_change_h, "h")],
      [t("label_change_interval"), format.withUnit(answer.change_interval_h, "h")],
      [t("label_seal"), answer.seal && t(`word_${answer.seal}`)],
    ]),
    messages([...answer.checks, ...answer.notes, ...answer.assumptions.filter((one) => one.value === null)]),
    answer.products.length > 0 && h("details", {}, h("summary", {}, t("label_products")),
      h("p", {}, answer.products.map((one) => `${one.name} (${one.brand})`).join(", "))),
  ];
}

/** A place that fills itself when the service has answered, or says why not. */
function later(app, work) {
  const place = h("div", {}, app.t("page_working"));
  work.then((content) => put(place, content), (error) => put(place, explain(error, app.t)));
  return place;
}

function actions(app, unit, duty, machine, builder) {
  const { t, state } = app;
  const status = h("p", { role: "status" });
  const act = (work) => async () => {
    put(status, t("page_working"));
    try {
      const ordered = builder ? await (await builder).current() : {};
      put(status, ordered ? await work(ordered) : t("page_fix"));
    } catch (error) {
      put(status, explain(error, t));
    }
  };
  const report = (accept, ending) => act(async ({ order }) => {
    const { output_speed_rpm, speed_tolerance_pct, catalogs, sort, ...rest } = duty;
    const { catalog, size, ratio } = unit;
    // A power counts at the wanted speed, which /report is not told, so it is sent as its torque.
    const load = rest.output_power && { output_power: null, output_torque: { value: unit.load_torque_nm, unit: "Nm" } };
    const body = { ...rest, ...load, catalog, size, ratio, machine, order, reference: state.reference || null };
    const href = URL.createObjectURL(await app.api.post("report", body, { accept }));
    h("a", { href, download: `${unit.designation.replace(/[^\w-]+/g, "_")}.${ending}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });
  const choose = act(({ code }) => {
    app.choose({ unit, duty, code: code ?? null });
    return t("page_taken", { unit: code ?? unit.designation });
  });
  const button = (label, onclick, kind) => h("button", { type: "button", class: kind, onclick }, t(label));
  const reference = control({ name: "reference", text: true }, app, (name, value) => {
    state[name] = value;
    app.remember();
  });
  return [h("div", { class: "actions" },
    duty && reference.element,
    !app.standalone && button("page_take", choose, "primary"),
    duty && button("page_report_pdf", report("application/pdf", "pdf"), app.standalone && "primary"),
    duty && button("page_report_html", report("text/html", "html"))), status];
}

/** `asked` is the request that found the unit: a duty, or a unit to replace. `machine` gave the duty. */
export function detail(app, unit, { asked, machine }, width) {
  const { t } = app;
  const duty = unit.verdict ? asked : null;
  const builder = unit.catalog === "rta" && codeBuilder(app, unit, duty);
  return [
    facts([[t("label_sku"), unit.sku], [t("label_lead_time"), unit.lead_time_days]]),
    duty && derivation(app, unit),
    messages(duty ? unit.notes : [...unit.checks, ...unit.notes]),
    unit.bench && bench(app, unit.bench),
    duty && later(app, shaft(app, unit, duty, width)),
    builder && [h("h3", {}, t("head_order_code")), later(app, builder.then((built) => built.element))],
    h("h3", {}, t("label_oil")),
    later(app, oil(app, unit, asked)),
    actions(app, unit, duty, machine, builder),
  ];
}
