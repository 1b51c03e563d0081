"""The currency that a price list names, by code, sign or word."""

import re

from gearselect.sheets.headers import words_of

# Within a header or a price only these count, since FOB, NET and PCS are three letters too.
_USUAL = frozenset(
    re.findall(
        r"\w+",
        "AED ARS AUD BGN BOB BRL CAD CHF CLP CNY COP CRC CZK DKK DOP EGP EUR GBP GTQ HKD HUF IDR "
        "ILS INR JPY KRW MAD MXN MYR NOK NZD PEN PHP PLN PYG RON RSD RUB SAR SEK SGD THB TRY TWD "
        "UAH USD UYU VES VND ZAR",
    )
)
_WORDS = {"EURO": "EUR", "EUROS": "EUR", "REAIS": "BRL"}
_SIGNS = {"€": "EUR", "£": "GBP", r"\bR\$": "BRL", r"\bUS\$": "USD"}
# A lone $ names none of these, but it rules out all others.
WITH_DOLLAR_SIGN = frozenset(
    re.findall(r"\w+", "ARS AUD BRL CAD CLP COP DOP HKD MXN NZD SGD TWD USD UYU")
)


def currencies_in(text: str) -> set[str]:
    """
    >>> [currencies_in(text) for text in ("Preço (R$)", "price_eur", "PRICE FOB", "AR$")]
    [{'BRL'}, {'EUR'}, set(), set()]
    """
    words = {_WORDS.get(word, word) for word in words_of(text).upper().split()}
    return (words & _USUAL) | {
        code for sign, code in _SIGNS.items() if re.search(sign, text.upper())
    }
