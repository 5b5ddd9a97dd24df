# A ribbed floor of two spans with a balcony, its analisi dei carichi and its solid strips.
format: 1
code: NTC2018
report:
  title: Solaio con balcone
  subject: Solaio in laterocemento 20+4
  date: 2026-12-24

members:
  - id: S1
    description: Solaio del piano tipo
    concrete: C25/30
    steel: B450C
    floor: {depth: 20+4 cm, rib: 12 cm, spacing: 50 cm, blocks: 8 kN/mc}
    bars: {top: 1Φ12, bottom: 2Φ12}       # in each rib
    cover: 3 cm
    exposure: XC3
    creep: 2,5
    along:
      - {from: 0 cm, to: 280 cm, top: 1Φ10}
      - {from: 440 cm, to: 760 cm, top: 1Φ12}
      - {from: 110 cm, to: 190 cm, b: 50 cm}    # solid strips
      - {from: 540 cm, to: 660 cm, b: 50 cm}
    span:
      length: [150 cm, 450 cm, 400 cm]
      supports: {left: free, right: pinned}
      self_weight: add
      least_moments: {span: qL²/16, end: qL²/24}
      loads:
        - name: Finiture
          type: G2
          layers:
            - {name: Pavimento in ceramica, q: 40 daN/mq}
            - {name: Massetto alleggerito, thickness: 6 cm, weight: 15 kN/mc}
            - {name: Intonaco, thickness: 15 mm, weight: 20 kN/mc}
        - {name: Tramezzi, type: G2, partitions: 260 daN/m, spans: [2, 3]}
        - {name: Parapetto, type: G2, P: 25 daN, at: 0 m}
        - {name: Abitazione, type: Q, use: A, spans: [2, 3]}
        - {name: Balcone, type: Q, use: A_balcony, spans: [1]}
        - {name: Neve, type: Q, snow: {zone: II, altitude: 350 m}, spans: [1]}
