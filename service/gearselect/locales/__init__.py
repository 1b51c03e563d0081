"""The languages that the service speaks. Their gettext catalogs lie beside this file."""

from functools import cache
from pathlib import Path

import polib

from gearselect.engine import texts
from gearselect.engine.language import Language
from gearselect.locales import pages, service

ENGLISH_TEXTS = texts.TEXTS | service.TEXTS | pages.TEXTS
TAGS = ("en", "pt", "es")


def translations(tag: str) -> dict[str, str]:
    """A catalog's finished translations by code. One made from an older English text is not."""
    entries = polib.pofile(str(Path(__file__).with_name(f"{tag}.po"))).translated_entries()
    return {
        entry.msgctxt: entry.msgstr
        for entry in entries
        if entry.msgctxt and ENGLISH_TEXTS.get(entry.msgctxt) == entry.msgid
    }


@cache
def language(tag: str) -> Language:
    if tag == "en":
        return Language(tag, ENGLISH_TEXTS, ".")
    return Language(tag, ENGLISH_TEXTS | translations(tag), ",")
