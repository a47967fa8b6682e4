import pytest
from hypothesis import settings

# Derandomised, so a failure in CI is the same failure on every machine.
settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="count a skipped test as a failure")


def pytest_sessionfinish(session):
    skipped = session.config.pluginmanager.get_plugin("terminalreporter").stats.get("skipped")
    if skipped and session.config.getoption("--no-skips"):
        session.exitstatus = pytest.ExitCode.TESTS_FAILED


@pytest.fixture(scope="session", autouse=True)
def _private_cache(tmp_path_factory):
    """No test reads or fills the user's own page cache."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("QBAUDIT_CACHE_DIR", str(tmp_path_factory.mktemp("cache")))
        yield
