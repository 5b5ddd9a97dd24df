# The corner of a one-storey house that is designed to stay elastic. The forces are illustrative.
format: 1
code: NTC2018
report:
  title: Struttura non dissipativa
  subject: Pilastro d’angolo, travi e nodo
  author: Studio di esempio
  date: 2026-12-25
seismic: {ductility: non_dissipative}
defaults: {concrete: C25/30, steel: B450C, cover: 35 mm, exposure: XC1}

members:
  - id: P1
    kind: column
    section: {shape: rectangle, b: 35 cm, h: 35 cm}
    bars: {top: 3Φ18, bottom: 3Φ18, sides: 1Φ18}
    stirrups: Φ8/15 cm
    buckling_length: 3 m
    clear_length: 2,7 m
    at_foundation: true
    actions:
      - {name: SLU 1, state: SLU, N: 210 kN, M: 24 kNm, My: 18 kNm, V: 14 kN, Vx: 11 kN}
      - {name: SLV x, state: SLV, N: 110 kN, M: 26 kNm, My: 62 kNm, V: 16 kN, Vx: 41 kN}
      - {name: SLV y, state: SLV, N: 170 kN, M: 68 kNm, My: 22 kNm, V: 45 kN, Vx: 14 kN}
  - id: T1
    section: {shape: rectangle, b: 30 cm, h: 45 cm}
    bars: {top: 3Φ16, bottom: 3Φ16}
    stirrups: Φ8/20 cm
    clear_length: 4,2 m
    actions:
      - {name: SLU 1, state: SLU, M: 58 kNm, V: 64 kN}
      - {name: SLV y, state: SLV, M: -66 kNm, V: 62 kN}
  - id: T2
    section: {shape: rectangle, b: 30 cm, h: 45 cm}
    bars: {top: 3Φ16, bottom: 3Φ16}
    stirrups: Φ8/20 cm
    clear_length: 3,6 m
    detail: summary
    actions:
      - {name: SLU 1, state: SLU, M: 31 kNm, V: 40 kN}
      - {name: SLV x, state: SLV, M: -60 kNm, V: 51 kN}

joints:
  - {id: N1, below: P1, M: [null, T1], My: [null, T2], stirrups: Φ10/6 cm}
