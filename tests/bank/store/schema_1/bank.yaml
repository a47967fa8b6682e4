# A qbaudit bank: each YAML file here holds one document's problems.
schema: 1
