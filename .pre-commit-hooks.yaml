- id: qbaudit
  name: qbaudit
  description: Recompute what a question bank or solution manual prints, and report errata.
  entry: qbaudit check
  language: python
  # Set `files` to where the manuscripts are kept, if not in a folder named bank.
  files: (^|/)bank/.*\.ya?ml$
  exclude: (^|/)bank\.yaml$  # marks the folder, and holds no problems
  # qbaudit runs its own workers, and looks for duplicates across the files that it is given.
  require_serial: true
