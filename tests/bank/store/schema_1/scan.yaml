schema: 1
source: scan.pdf
ingested: '4dcb57c3eb9f'
problems:

  - label: '5.10'
    section: Chapter 5
    page: 3
    figures: 1
    common_to: ['5.10', '5.11']
    common_data: |
      A beam spans 4 m.
    statement: |
      (a) Find $M$: the moment
    options:
      A: 'No'
      B: 48 kN·m
    answer: (B)
    solution: |
      M = 12 × 4 = 48
      	in a table
    binding:
      expression: P*L
      inputs:
        P: 12 kN
        L: 4 m
      unit: kN m
    dismissed:
      - rule: arithmetic
        printed: '48'
        reason: Rounded on purpose.

  - label: '5.11'
    section: Chapter 5
    page: 3
    solution: ''
