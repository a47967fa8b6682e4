# Copy to .github/workflows/qbaudit.yml in the repository that holds your bank, and set the
# repository variable QBAUDIT_SOURCE to where you keep qbaudit: git+https://HOST/qbaudit.git@TAG
name: qbaudit

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read
  security-events: write  # only for the SARIF upload

jobs:
  audit:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: pip install "${QBAUDIT_SOURCE:?set the repository variable QBAUDIT_SOURCE}"
        env:
          QBAUDIT_SOURCE: ${{ vars.QBAUDIT_SOURCE }}
      - run: qbaudit check bank --format github --output - --output qbaudit.sarif --output qbaudit.html
      - if: ${{ !cancelled() && hashFiles('qbaudit.html') != '' }}
        uses: actions/upload-artifact@v4
        with:
          name: errata-report
          path: qbaudit.html
      # Needs code scanning, which a private repository may not have; then delete this step.
      - if: ${{ !cancelled() && hashFiles('qbaudit.sarif') != '' }}
        uses: github/codeql-action/upload-sarif@v3
        with:
          sarif_file: qbaudit.sarif
