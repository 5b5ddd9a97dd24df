# A plane frame of two bays and two storeys in CD"B". Its joints are derived from the model's own tables, and the hoops
# of N5 are too few on purpose. The forces are illustrative: a linear analysis under invented loads, in SAP2000's layout.
format: 1
code: NTC2018
report:
  title: Telaio in classe di duttilità media
  subject: Travi, pilastri e nodi
  author: Studio di esempio
  date: 2026-12-25
  detail: compact
seismic: {ductility: B, q0: 3.9, T1: 0.45 s, TC: 0.4 s}
defaults:
  concrete: C28/35
  steel: B450C
  cover: 35 mm
  exposure: XC1
  kind: column
  section: {shape: rectangle, b: 40 cm, h: 45 cm}
  bars: {top: 3Φ18, bottom: 3Φ18, sides: 1Φ18}
  stirrups: {bar: Φ8, spacing: 18 cm, legs: 3, legs_x: 3}
  along: [{end: both, length: 80 cm, stirrups: {bar: Φ8, spacing: 10 cm, legs: 3, legs_x: 3}}]
  clear_length: 2,7 m
  buckling_length: 3 m

members:
  - {id: P1, elements: [1], at_foundation: true, clear_length: 295 cm}
  - {id: P2, elements: [2], at_foundation: true, clear_length: 295 cm}
  - {id: P3, elements: [3], at_foundation: true, clear_length: 295 cm}
  - {id: P4, elements: [4]}
  - {id: P5, elements: [5]}
  - {id: P6, elements: [6]}
  - file: frames/travi.csv

joints:
  - {file: frames/telaio.s2k, rotated: false, stirrups: {bar: Φ10, spacing: 5 cm, legs: 3, legs_x: 3}}
  - {id: N5, stirrups: {bar: Φ8, spacing: 10 cm, legs: 3, legs_x: 3}, detail: governing}

tables:
  - file: frames/telaio.s2k
    cases:
      Peso: G1
      Portati: G2
      Abitazione: {type: Q, category: A}
      Neve: {type: Q, category: snow}
      Sisma X: seismic_x
