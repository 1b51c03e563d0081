"""Reading the configurator's page."""

import re

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

# The RTA catalog's example, as a link and as its printed order code.
CRANE = (
    "/?mode=duty&output_torque=1600&output_speed_rpm=7&input_speed_rpm=1150"
    "&hours_per_day=10&starts_per_hour=30&load=crane-travel"
)
CRANE_CODE = "RTA 30-3000-0159-HEA-M-S/1600/2HP/1150-F1"


def best(page):
    """The first card of the current answer."""
    return page.locator(".answer:not([inert]) .cards > li").first


def assert_accessible(page):
    expect(page.get_by_text(re.compile("^Calcula(ting|ndo)…"))).to_have_count(0)
    # To preload styles, axe would write inline ones, which the page's policy forbids.
    found = Axe().run(page, options={"preload": False}).response["violations"]
    assert [(one["id"], one["nodes"][0]["html"]) for one in found] == []
