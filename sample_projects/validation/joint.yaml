# The factors and strengths are set so that the design values are the source's rounded ones:
# fcd = 16,46 MPa, fctd = 1,32 MPa and fyd = 391,3 MPa. N gives νd = 0,044.
format: 1
code: NTC2018
decimal: point
report: {title: Nodo interno e domanda di duttilità}
factors: {alpha_cc: 0.84991394}
seismic: {ductility: A, q0: 4.5, T1: 1 s, TC: 0.5 s}
defaults:
  concrete: {fck: 29.05 MPa, fct: 2.8285714 MPa}
  steel: {fyk: 449.995 MPa}
  kind: column
  section: {shape: rectangle, b: 350 mm, h: 350 mm}
  bars: {top: 3Φ18, bottom: 3Φ18}
  axis_distance: 44 mm
  stirrups: Φ8/100 mm
  actions: [{name: SLV, state: seismic, N: 88719.4 N, V: 8380 N}]
members:
  - {id: Pilastro, at_foundation: true}
  - {id: Pilastro superiore}
  - id: Trave
    kind: beam
    section: {shape: rectangle, b: 300 mm, h: 350 mm}
    bars: [{area: 509 mm2, y: 42 mm}, {area: 509 mm2, y: 308 mm}]
    actions: [{name: SLV, state: seismic, M: 10 kNm}]
joints:
  - {id: Interno, below: Pilastro, above: Pilastro superiore, M: [Trave, Trave], stirrups: Φ8/50 mm}
