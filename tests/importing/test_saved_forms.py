"""Three kinds of table, saved as people save them, give the ratings of the clean file."""

import csv
import io

import pytest

LONG = [
    ["Size", "Ratio", "Input speed (rpm)", "Output torque (Nm)", "Input power (kW)", "RD (%)"],
    ["Padrão 40", 7.5, 1400, 40, 0.92, 85],
    ["Padrão 40", 15, 1400, 42, 0.51, 80],
    ["Padrão 150", 7.5, 1400, 1200, 26.07, 90],
    ["Padrão 150", 15, 1400, 1250, 14.37, 85],
]
GEARMOTORS = [
    ["Frame", "Ratio", "Motor HP", "Output RPM", "Output Torque (lb-in)", "Service Factor"],
    ["040", 7.5, 1.5, 233.3, 345, 1.2],
    ["040", 30, 0.5, 58.3, 380, 0.9],
    ["090", 7.5, 7.5, 233.3, 1820, 1.1],
    ["090", 30, 3, 58.3, 2530, 1.4],
]
WIDE_HEAD = [
    ["", "n1 = 1400 rpm", "", "", "n1 = 900 rpm", "", ""],
    ["i", "n2", "M2 [Nm]", "P1 [kW]", "n2", "M2 [Nm]", "P1 [kW]"],
]
WIDE = {
    "W 40": [*WIDE_HEAD, [10, 140, 40, 0.7, 90, 45, 0.52], [20, 70, 39, 0.37, 45, 44, 0.28]],
    "W 50": [*WIDE_HEAD, [10, 140, 72, 1.24, 0, 0, 0], [20, 0, 0, 0, 45, 78, 0.48]],
}


def _ratings(names, rows):
    return [dict(zip(names.split(), row, strict=True)) for row in rows]


KINDS = {
    "long": (
        LONG,
        _ratings(
            "size ratio input_speed_rpm torque_nm input_power_kw efficiency",
            ([*row[:-1], row[-1] / 100] for row in LONG[1:]),
        ),
    ),
    "gearmotors": (
        GEARMOTORS,
        _ratings(
            "size ratio input_power_hp output_speed_rpm torque_lbfin service_factor "
            "input_speed_rpm",
            ([*row, 1750] for row in GEARMOTORS[1:]),
        ),
    ),
}
WIDE_RATINGS = _ratings(
    "size ratio input_speed_rpm output_speed_rpm torque_nm input_power_kw",
    [
        ["W 40", 10, 1400, 140, 40, 0.7],
        ["W 40", 10, 900, 90, 45, 0.52],
        ["W 40", 20, 1400, 70, 39, 0.37],
        ["W 40", 20, 900, 45, 44, 0.28],
        ["W 50", 10, 1400, 140, 72, 1.24],
        ["W 50", 20, 900, 45, 78, 0.48],
    ],
)


def text(rows, separator=",", newline="\n", number="{:g}".format, **options):
    file = io.StringIO()
    writer = csv.writer(file, delimiter=separator, lineterminator=newline, **options)
    writer.writerows([cell if isinstance(cell, str) else number(cell) for cell in r] for r in rows)
    return file.getvalue()


def brazilian(number):
    return f"{number:,g}".translate(str.maketrans(",.", ".,"))


def size_once(rows):
    return [
        ["" if at and row[0] == rows[at - 1][0] else row[0], *row[1:]]
        for at, row in enumerate(rows)
    ]


def ratios_as(pattern, rows):
    return [rows[0], *([row[0], pattern.format(row[1]), *row[2:]] for row in rows[1:])]


def shifted(rows):
    return [[], *(["", *row] for row in rows)]


TITLE = [["Worm reducers: ratings at service factor 1"], []]
FORMS = {
    "clean": text,
    "bom": lambda rows: text(rows, newline="\r\n").encode("utf-8-sig"),
    "utf-16 with tabs": lambda rows: text(rows, "\t").encode("utf-16"),
    "utf-16 unmarked": lambda rows: text(rows).encode("utf-16-le"),
    "windows in brazil": lambda rows: text(rows, ";", number=brazilian).encode("cp1252"),
    "ms-dos": lambda rows: text(rows).encode("cp850") + b"\x1a",
    "old mac": lambda rows: text(rows, newline="\r").encode("mac_roman"),
    "thousands commas": lambda rows: text(rows, number="{:,g}".format),
    "thousands spaces": lambda rows: text(rows, number=lambda n: f"{n:,g}".replace(",", "\xa0")),
    "quoted decimal commas": lambda rows: text(rows, number=brazilian, quoting=csv.QUOTE_ALL),
    "sep line": lambda rows: "sep=|\n" + text(rows, "|"),
    "typed with spaces": lambda rows: text(rows).replace(",", " , "),
    "title and empty rows": lambda rows: text([*TITLE, *rows[:3], [""] * 6, *rows[3:], []]),
    "away from the corner": lambda rows: text(shifted([*TITLE, *rows])),
    "header repeated": lambda rows: text([*rows[:3], rows[0], *rows[3:]]),
    "size on its first row": lambda rows: text(size_once(rows)),
    "ratios as 1:15": lambda rows: text(ratios_as("1:{}", rows)),
    "ratios as 15:1": lambda rows: text(ratios_as("{}:1", rows)),
    "columns reversed": lambda rows: text([row[::-1] for row in rows]),
    "semicolons in remarks": lambda rows: text(
        [[*rows[0], "Note"], *([*r, "a; b"] for r in rows[1:])]
    ),
    "zeros for not given": lambda rows: text([[*rows[0], "Fr2 (N)"], *([*r, 0] for r in rows[1:])]),
    "total and footnote": lambda rows: text([*rows, ["Total", 45, 9, 9, 9, 9], ["* at 20 °C"]]),
    "xlsx": lambda rows: {"Sheet1": [*TITLE, *rows], "Notes": [["Prices on request"]]},
}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("kind", KINDS)
def test_a_list(shop, kind, form):
    rows, ratings = KINDS[kind]
    assert shop.take(FORMS[form](rows)).err == ""
    assert shop.figures() == ratings


@pytest.mark.parametrize("name", ["book.xlsx", "book.xls"])
@pytest.mark.parametrize("kind", KINDS)
def test_a_list_with_merged_sizes(shop, kind, name):
    rows, ratings = KINDS[kind]
    shop.workbook({"Data": size_once(rows)}, name, merged=[(1, 2, 0, 0), (3, 4, 0, 0)])
    shop.ok("catalog", "import", name, "--id", "acme")
    assert shop.figures() == ratings


@pytest.mark.parametrize("name", ["book.xlsx", "book.xls"])
@pytest.mark.parametrize(
    ("change", "merged"),
    [
        (list, []),
        (list, [(0, 0, 1, 3), (0, 0, 4, 6)]),
        (lambda rows: [*TITLE, *rows], [(0, 0, 0, 6), (2, 2, 1, 3), (2, 2, 4, 6)]),
        (lambda rows: shifted([TITLE[0], *rows]), []),
        (lambda rows: [[cell or "" for cell in row] for row in rows], []),
        (lambda rows: [[str(cell).replace(".", ",") for cell in row] for row in rows], []),
        (lambda rows: [["", 1400, "", "", 900], *rows[1:]], []),
    ],
    ids=["clean", "merged", "title", "shifted", "blanks", "numbers as text", "bare speeds"],
)
def test_a_sheet_for_each_size(shop, name, change, merged):
    shop.workbook({size: change(rows) for size, rows in WIDE.items()}, name, merged)
    shop.ok("catalog", "import", name, "--id", "acme")
    assert shop.figures() == WIDE_RATINGS


@pytest.mark.parametrize("separator", [",", ";", "\t"])
def test_wide_tables_under_titles_in_one_text_file(shop, separator):
    rows = [row for size, table in WIDE.items() for row in [[f"Size: {size}"], *table, []]]
    shop.take(text(rows, separator))
    assert shop.figures() == WIDE_RATINGS


def test_a_gearmotor_carries_its_torque_times_its_service_factor(shop):
    shop.take(text(GEARMOTORS))
    unit = {"catalog": "acme", "size": "40", "ratio": 30, "input_speed_rpm": 1750}
    answer = shop.ask("/verify", **unit, output_torque={"value": 30, "unit": "Nm"})
    assert answer["rated_torque_nm"] == pytest.approx(380 * 0.112985 * 0.9, abs=0.01)


def test_a_file_is_read_by_its_content_and_not_its_name(shop):
    shop.ok("catalog", "import", shop.file(text(LONG, "\t"), "export.xls"), "--id", "acme")
    assert shop.figures() == KINDS["long"][1]
