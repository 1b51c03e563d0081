"""Write the contract's three forms into openapi/."""

from pathlib import Path

from gearselect.api.older_openapi import published
from gearselect.app import create_api

for name, text in published(create_api().openapi()).items():
    (Path(__file__).parents[1] / "openapi" / name).write_text(text, encoding="utf-8")
