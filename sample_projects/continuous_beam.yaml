# A beam of three spans with curtailed bars and closer stirrups at the supports.
format: 1
code: NTC2018
report:
  title: Trave continua su tre campate
  subject: Trave di spina con armatura variabile lungo l’asse
  date: 2026-12-24

members:
  - id: T1
    description: Trave di spina del primo impalcato
    concrete: C28/35
    steel: B450C
    section: 30x55 cm
    bars: {top: 2Φ16, bottom: 3Φ16}       # these run the whole length
    cover: 3,5 cm
    stirrups: Φ8/20 cm
    exposure: XC1
    aggregate: 20 mm
    creep: 2,5
    along:                                # from the left end
      - {from: 250 cm, to: 770 cm, top: 3Φ16}
      - {from: 830 cm, to: 1350 cm, top: 3Φ16}
      - {from: 0 cm, to: 480 cm, bottom: 1Φ16}
      - {from: 520 cm, to: 1080 cm, bottom: 2Φ16}
      - {from: 1120 cm, to: 1600 cm, bottom: 1Φ16}
      - {from: 400 cm, to: 600 cm, stirrups: Φ8/12 cm}
      - {from: 1000 cm, to: 1200 cm, stirrups: Φ8/12 cm}
    span:
      length: [5 m, 6 m, 5 m]
      self_weight: add
      width: 4,5 m
      redistribution: 10 %
      support_moment: face
      support_width: 30 cm
      loads:
        - {name: Solaio, type: G1, q: 3 kN/mq}
        - {name: Finiture e tramezzi, type: G2, q: 3 kN/mq}
        - {name: Abitazione, type: Q, use: A}
        - {name: Pilastrino, type: G1, P: 15 kN, spans: [2], at: 3 m}
