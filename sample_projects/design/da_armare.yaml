# The steel is left to `calcreport design da_armare.yaml -o armato.yaml`; `check` and `build` take the new file.
format: 1
code: NTC2018
report: {title: Armature proposte, author: Studio di esempio}
design:
  diameters: [Φ12, Φ14, Φ16, Φ20]  # what the site keeps in stock
defaults: {concrete: C25/30, steel: B450C, cover: 35 mm, exposure: XC1, bars: auto, stirrups: auto}

members:
  - id: T1
    section: 30x50 cm
    creep: 2,5
    span:
      length: [5 m, 5 m]
      self_weight: add
      loads:
        - {type: G1, q: 14 kN/m}
        - {type: G2, q: 9 kN/m}
        - {type: Q, category: A, q: 9 kN/m}

  # The two columns get one design.
  - id: P1
    kind: column
    group: Pilastri
    section: 30x40 cm
    length: 3,2 m
    buckling_length: 2,4 m
    actions:
      - {name: SLU 1, state: SLU, N: 900 kN, M: 95 kNm, V: 55 kN}
  - id: P2
    kind: column
    group: Pilastri
    section: 30x40 cm
    length: 3,2 m
    buckling_length: 2,4 m
    actions:
      - {name: SLU 1, state: SLU, N: 250 kN, M: 110 kNm, V: 65 kN}
