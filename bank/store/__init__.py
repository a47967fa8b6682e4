"""The bank: a folder of YAML that people edit. See docs/bank-format.md."""

from bank.store.folder import is_bank, locked
from bank.store.loading import read_bank
from bank.store.updating import BankUpdate, Conflict, update_bank

__all__ = ["BankUpdate", "Conflict", "is_bank", "locked", "read_bank", "update_bank"]
