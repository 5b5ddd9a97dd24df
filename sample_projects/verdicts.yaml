# A verdict in part, and the keys for a second layer, partitions, crack formation and an accidental action.
format: 1
code: NTC2018

report:
  title: Travi e solaio di un primo impalcato
  author: Studio di esempio
  date: 2026-12-21
  revision: 0

defaults:
  concrete: C28/35
  steel: B450C
  cover: 3,5 cm
  exposure: XC1
  aggregate: 20 mm
  checks: [bending, shear, stress, crack_width, deflection, detailing]

members:
  - id: T1
    description: Trave con armatura tesa su due strati, che porta tramezzi in laterizio
    section: {shape: rectangle, b: 30 cm, h: 60 cm}
    bars: {bottom: 4Φ20 | 2Φ20, top: 3Φ16, layer_gap: 3 cm}
    stirrups: Φ8/15 cm
    creep: 2,3
    partition_limit: L/500
    span:
      length: 6 m
      self_weight: add
      loads:
        - {name: Solaio, type: G1, q: 15 kN/m}
        - {name: Tramezzi e finiture, type: G2, q: 12 kN/m}
        - {name: Abitazione, type: Q, category: A, q: 10 kN/m}

  - id: T2
    description: Trave di bordo; la torsione non è verificata, e l’esito è quindi parziale
    section: {shape: rectangle, b: 30 cm, h: 50 cm}
    bars: {bottom: 4Φ16, top: 3Φ16}
    stirrups: Φ8/15 cm
    actions:
      - {name: SLU 1, state: uls, M: 95 kNm, My: 12 kNm, V: 80 kN, Vx: 15 kN, T: 14 kNm}
      - {name: Urto, state: accidental, M: 60 kNm, My: 55 kNm}
      - {name: Vento, state: frequent, M: 20 kNm, My: 22 kNm}

  - id: S1
    description: Travetto sull’appoggio, che in esercizio non si fessura
    kind: slab
    section: {shape: T, b: 12 cm, h: 24 cm, b_f: 50 cm, h_f: 4 cm}
    bars: {bottom: 1Φ12, top: 2Φ12}
    cover: 3 cm
    crack_formation: checked
    actions:
      - {name: SLU, state: uls, M: -7 kNm, V: 9 kN}
      - {name: Rara, state: characteristic, M: -4.8 kNm}
      - {name: Quasi permanente, state: quasi_permanent, M: -4 kNm}
