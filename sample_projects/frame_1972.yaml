# A two-storey frame built for gravity alone, with plain bars and no hoops in its joints. It does not bear the design
# earthquake, and its indices say by how much. The forces are illustrative: a linear analysis under invented loads.
format: 1
code: NTC2018
report:
  title: Telaio esistente del 1972
  subject: Valutazione della sicurezza di travi, pilastri e nodi
  author: Studio di esempio
  date: 2026-12-25
  detail: compact
# The earthquake of the table was reduced by q = 2, so shear and joints take it times 2/1,5.
existing: {knowledge: LC2, q: 2}
defaults:
  concrete: {fcm: 200 kg/cmq}
  steel: {grade: FeB32k, fym: 3700 kg/cmq}
  cover: 2 cm
  kind: column
  section: {shape: rectangle, b: 30 cm, h: 35 cm}
  bars: {top: 2Φ16, bottom: 2Φ16}
  stirrups: Φ6/20 cm
  clear_length: 2,6 m
  buckling_length: 3,1 m
  lap_length: 55 cm
  lap_hooks: true

members:
  - {id: P1, nodes: [A0, A1], at_foundation: true, shear_span: 160 cm, detail: governing}
  - {id: P2, nodes: [B0, B1], at_foundation: true, shear_span: 160 cm}
  - {id: P3, nodes: [A1, A2]}
  - {id: P4, nodes: [B1, B2]}
  - id: T1
    kind: beam
    nodes: [A1, B1]
    bends: M
    section: {shape: rectangle, b: 30 cm, h: 50 cm}
    bars: {top: 4Φ16, bottom: 4Φ14}
    stirrups: Φ8/20 cm
    clear_length: 4,15 m
    ductility_demand: 2
    lap_length: null
  - id: T2
    kind: beam
    nodes: [A2, B2]
    bends: M
    section: {shape: rectangle, b: 30 cm, h: 50 cm}
    bars: {top: 3Φ14, bottom: 4Φ14}
    stirrups: Φ8/20 cm
    clear_length: 4,15 m
    lap_length: null

joints:
  - from: nodes
  - {id: A1, detail: governing}

tables:
  - file: frames/casi_1972.csv
    compression: positive
    cases:
      Peso: G1
      Portati: G2
      Abitazione: {type: Q, category: A}
      Sisma X: seismic_x
