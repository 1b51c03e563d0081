"""Reading a price list: article numbers, prices and lead times for sizes or single ratios."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from gearselect.catalog.importing.options import Account, Options
from gearselect.catalog.store import Price
from gearselect.engine.errors import NotFoundError
from gearselect.engine.gears import size_key
from gearselect.engine.snapshot import Snapshot
from gearselect.sheets.headers import (
    MODEL,
    OVERFLOW,
    RATIO,
    SIZE,
    Table,
    Vocabulary,
    find_table,
    holds,
    words_of,
)
from gearselect.sheets.model import Finding, Numeric, column_letter, place_of
from gearselect.sheets.numbers import (
    NumberError,
    decimal_mark,
    ratio_part,
    read_number,
    read_ratio,
    tidy,
)
from gearselect.sheets.reading import read_sheets
from gearselect.sheets.writing import unguard

VOCABULARY: Vocabulary = (
    ("lead_time_days", "lead ?time|delivery|prazo|plazo|entrega"),
    ("price", "price|preco|precio|valor|pvp"),
    ("currency", "currency|moeda|moneda|divisa"),
    ("sku", "sku|article|artigo|articulo|part (no|number)|item|codigo|code|cod|referencia|ref"),
    ("catalog", "catalog\\w*"),
    ("ratio", RATIO),
    ("size", f"{SIZE}|{MODEL}"),
)
# A lone $ is left out: it is the sign of a dozen currencies.
_SIGNS = {"€": "EUR", "£": "GBP", "R$": "BRL", "US$": "USD"}
_WEEKS, _DAYS = "weeks?|wks?|semanas?", "days?|dias?|d"
_MOST_DIGITS = 15


class _CellError(Exception):
    def __init__(self, field: str, text: str) -> None:
        self.field, self.text = field, text


def _currency_in(text: str) -> str | None:
    """
    >>> [_currency_in(text) for text in ("Preço (R$)", "Price, EUR", "NET PRICE", "$")]
    ['BRL', 'EUR', None, None]
    """
    code = re.search(r"\b(?!NET|PVP|VAT|IVA|PER|POR|SEM|SIN|COM|CON|OUR|NEW)[A-Z]{3}\b", text)
    return code[0] if code else next((name for sign, name in _SIGNS.items() if sign in text), None)


@dataclass(frozen=True)
class _List:
    table: Table
    mark: str | None
    snapshot: Snapshot
    currency: str | None

    def number(self, cells: Mapping[str, str], name: str) -> tuple[Decimal, str]:
        try:
            figure, around = read_number(cells[name], self.mark)
        except NumberError as error:
            raise _CellError(name, str(error)) from error
        if not 0 <= Decimal(figure) < 10**_MOST_DIGITS:
            raise _CellError(name, f"{figure[:40]} is negative or far too large")
        return Decimal(figure), around

    def money(self, cells: Mapping[str, str]) -> tuple[str | None, str | None]:
        amount, around = self.number(cells, "price") if "price" in cells else (Decimal(0), "")
        if not amount:  # lists write 0 for "on request"
            return None, None
        if around not in ("", "$") and not (len(around) <= 3 and _currency_in(around.upper())):
            raise _CellError("price", f'"{cells["price"][:40]}" is not a plain price')
        stated = [
            around.upper(),
            tidy(cells.get("currency", "")).upper(),
            self.table.header("price"),
        ]
        if stated[1] not in ("", "$") and not _currency_in(stated[1]):
            raise _CellError("currency", f'"{stated[1][:40]}" is no currency code such as EUR')
        named = {code for text in stated if (code := _currency_in(text))}
        if len(named) > 1:
            raise _CellError("price", "its cell, row and header name different currencies")
        currency = named.pop() if named else self.currency
        if currency is None:
            raise _CellError(
                "price", "nothing names its currency; add a column, or give --currency EUR"
            )
        if int(amount.as_tuple().exponent) > -2:
            amount = amount.quantize(Decimal("0.01"))
        return format(amount, "f"), currency

    def lead_time(self, cells: Mapping[str, str]) -> int | None:
        if "lead_time_days" not in cells:
            return None
        count, around = self.number(cells, "lead_time_days")
        unit = words_of(around) or words_of(self.table.header("lead_time_days"))
        days = count * (7 if holds(unit, _WEEKS) else 1)
        if (around and not holds(unit, f"^({_WEEKS}|{_DAYS})$")) or days % 1 or days > 3650:
            raise _CellError("lead_time_days", "is no whole number of days or weeks")
        return int(days)

    def price(self, cells: Mapping[str, str]) -> Price:
        for name, advice in (("catalog", "; add a column, or give --catalog ID"), ("size", "")):
            if not cells.get(name):
                raise _CellError(name, f"nothing names the {name}{advice}")
        try:
            catalog = self.snapshot.catalog(tidy(cells["catalog"]))
            size = catalog.size(tidy(unguard(cells["size"])))
            ratio = float(read_ratio(cells["ratio"], self.mark)) if "ratio" in cells else 0
            ratio = ratio and catalog.gear(size, ratio).ratio
        except NotFoundError as error:
            raise _CellError(error.errors[0].pointer[1:], error.errors[0].detail) from error
        except NumberError as error:
            raise _CellError("ratio", str(error)) from error
        price, currency = self.money(cells)
        return Price(
            catalog=catalog.about.id,
            size=size_key(size.size),
            ratio=ratio,
            sku=_sku(cells.get("sku")),
            price=price,
            currency=currency,
            lead_time_days=self.lead_time(cells),
        )


def _sku(cell: str | None) -> str | None:
    if cell is None:
        return None
    # ="0042" and '0042 are how people stop a spreadsheet from dropping the zeros.
    text = re.sub(r"""^="(.*)"$|^'(?=[0-9])""", r"\1", unguard(cell.strip()))
    too_long = isinstance(cell, Numeric) and len(cell) > _MOST_DIGITS
    if too_long or re.fullmatch(r"[0-9][.,][0-9]+E\+[0-9]+", text):
        raise _CellError(
            "sku", f'the spreadsheet has rounded "{text}" as a number; format the column as text'
        )
    if len(text) > 100:
        raise _CellError("sku", "is longer than 100 characters")
    return text


def read_prices(
    path: Path, snapshot: Snapshot, options: Options, currency: str | None, account: Account
) -> list[Price]:
    """The prices in a file, or FileError with all its faults. `options.id` is a default catalog."""
    prices: dict[tuple[str, str, float], tuple[int, Price]] = {}
    for sheet in read_sheets(path, options.encoding):
        table = find_table(sheet, path.name, VOCABULARY, options.mapped)
        if (
            table is None
            or "size" not in table.columns
            or table.columns.keys().isdisjoint({"sku", "price"})
        ):
            account.read_as(f"{sheet.label(path.name)}: no price list")
            continue
        for name, at in table.columns.items():
            account.read_as(f'column {column_letter(at)}, "{table.header(name)}": {name}')
        rows = [(number, cells) for number, cells in table.rows() if len(set(cells.values())) > 1]
        figures = (cells.get(name, "") for _, cells in rows for name in ("price", "ratio"))
        reader = _List(
            table, options.decimal or decimal_mark(map(ratio_part, figures)), snapshot, currency
        )
        above = {"catalog": options.id or ""}
        for number, cells in options.progress(rows, "Reading"):
            cells = above | cells
            above = {name: cells[name] for name in ("catalog", "size") if name in cells}
            try:
                if table.overflows(number):
                    raise _CellError("", OVERFLOW)
                price = reader.price(cells)
                first, earlier = prices.setdefault(
                    (price.catalog, price.size, price.ratio), (number, price)
                )
                if earlier is not price and earlier.model_dump() != price.model_dump():
                    raise _CellError("", f"row {first} has other terms for the same unit")
            except _CellError as error:
                place = place_of(table.label, number, table.columns.get(error.field))
                account.findings.append(Finding(place, error.text))
    if not prices and not account.findings:
        text = (
            "has no table with a size and a price or SKU; name the columns with --map FIELD=COLUMN"
        )
        account.findings.append(Finding(path.name, text))
    account.refuse_if_faulty()
    return [price for _, price in prices.values()]
