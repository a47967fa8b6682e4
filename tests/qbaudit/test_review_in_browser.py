"""The HTML report, driven in headless Chromium as an editor would use it."""

import json
import os
import shutil
from pathlib import Path

import pytest
from selenium import webdriver
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.ui import Select, WebDriverWait

from ingest.originals import Originals
from reports.html import write_html
from tests.qbaudit.conftest import manual
from tests.reports.samples import awkward, review_of, slip, wrong_key

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
DRIVER = shutil.which("chromedriver")
FLAGS = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync --disable-dev-shm-usage --window-size=1200,900"
)
pytestmark = pytest.mark.skipif(
    not (CHROMIUM and DRIVER), reason="Chromium and chromedriver are not installed"
)


def start_chromium():
    options = webdriver.ChromeOptions()
    options.binary_location = CHROMIUM
    for flag in FLAGS.split():
        options.add_argument(flag)
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.add_argument("--no-sandbox")  # it will not start as root otherwise
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    return webdriver.Chrome(options, webdriver.ChromeService(DRIVER))


@pytest.fixture(scope="module")
def chromium():
    with start_chromium() as driver:
        yield driver


class Report:
    def __init__(self, driver, folder):
        self.driver, self.folder = driver, folder
        where = {"behavior": "allow", "downloadPath": str(folder)}
        driver.execute_cdp_cmd("Browser.setDownloadBehavior", where)

    def open(self, *results):
        if results:
            html = write_html(review_of(*results), Originals([]))
            (self.folder / "report.html").write_bytes(html)
        self.driver.get((self.folder / "report.html").as_uri())

    def one(self, selector):
        return self.driver.find_element(By.CSS_SELECTOR, selector)

    def shown(self, attribute="data-decision"):
        cards = self.driver.find_elements(By.CSS_SELECTOR, ".finding:not([hidden])")
        return [card.get_attribute(attribute) for card in cards]

    def press(self, *keys):
        webdriver.ActionChains(self.driver).send_keys(*keys).perform()

    def save(self):
        self.one("#save").click()
        saved = self.folder / "qbaudit-baseline.json"
        WebDriverWait(self.driver, 30, 0.05).until(lambda _: saved.exists() and saved.read_bytes())
        return saved


@pytest.fixture
def report(chromium, tmp_path):
    yield Report(chromium, tmp_path)
    chromium.execute_script("localStorage.clear(); sessionStorage.clear()")
    assert chromium.get_log("browser") == []


def test_filter_decide_reload_save_check_again_and_fix(qbaudit, report):
    Path("book.md").write_text(manual((17, 23, 319), (14, 19, 626)))
    assert qbaudit("check", "book.md", "--output", "report.html").status == 1
    report.open()
    report.one("[name=search]").send_keys("626")
    report.one(".finding:not([hidden]) [value=dismissed]").click()
    report.one(".finding:not([hidden]) input").send_keys("meant as a trap → keep")
    report.driver.refresh()
    assert report.shown() == ["dismissed"]
    assert report.one(".finding:not([hidden]) input").get_property("value").endswith("→ keep")

    check = ("check", "book.md", "--baseline", report.save(), "--format", "json")
    undecided = qbaudit(*check)
    assert (undecided.status, undecided.found("printed")) == (1, [("319",)])
    assert undecided.json["dismissed"][0]["note"] == "meant as a trap → keep"

    check[3].unlink()
    report.one("[name=search]").send_keys(Keys.BACKSPACE * 3)
    report.one(".finding [value=accepted]").click()
    report.save()
    assert qbaudit(*check).status == 0
    qbaudit("fix", *check[1:4], "--write")
    assert Path("book.md").read_text() == manual((17, 23, 391), (14, 19, 626))


def test_review_by_keyboard(report):
    report.open(slip("1"), slip("2"), slip("3"))
    report.press("j", "a", "d", "k", "u", "j", "n", "ask a driver", Keys.ENTER)
    assert report.shown() == ["accepted", "new", "new"]
    assert report.one("#progress").text == "1 of 3 decided, not saved"
    entries = json.loads(report.save().read_bytes())["findings"]
    assert [(e["problem"], e["decision"], e["note"]) for e in entries] == [
        ("1", "accepted", ""),
        ("3", "new", "ask a driver"),
    ]


def test_filters_and_a_link_that_overrides_them(report):
    report.open(slip(), wrong_key())
    first, second = report.shown("id")
    for name, choice in {"severity": "Warnings", "chapter": "Chapter 3"}.items():
        Select(report.one(f"[name={name}]")).select_by_visible_text(choice)
        assert report.shown("id") == [second]
    assert "W = m g" in report.one(f"#{second} .derivation").get_property("textContent")
    Select(report.one("[name=rule]")).select_by_visible_text("arithmetic")
    assert report.one("#no-match").is_displayed()
    report.driver.get(f"{report.driver.current_url}#{first}")
    WebDriverWait(report.driver, 30, 0.05).until(lambda _: report.shown("id") == [first, second])
    assert report.driver.switch_to.active_element.get_attribute("id") == first


def test_markup_in_a_document_stays_text(report):
    report.open(awkward())
    assert "<b>&amp;</b> </script><img src=x>" in report.one(".message").get_property("textContent")
    assert report.driver.find_elements(By.CSS_SELECTOR, "img, .finding b") == []
    assert report.one("#progress").text == "0 of 1 decided"


def test_a_phone_needs_no_sideways_scrolling(report):
    phone = {"width": 360, "height": 700, "deviceScaleFactor": 1, "mobile": True}
    report.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", phone)
    try:
        report.open(awkward(), wrong_key())
        assert report.driver.execute_script("return document.documentElement.scrollWidth") == 360
    finally:
        report.driver.execute_cdp_cmd("Emulation.clearDeviceMetricsOverride", {})
