"""The engine's English message templates, by code. Translations are in gearselect/locales."""

from gearselect.engine.texts import checks, faults, notes, words

TEXTS = checks.TEXTS | notes.TEXTS | faults.TEXTS | words.TEXTS
