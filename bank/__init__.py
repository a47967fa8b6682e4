"""The data model, maths notation and the store. Imports no other qbaudit package."""
