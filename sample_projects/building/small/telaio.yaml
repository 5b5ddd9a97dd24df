# Written by analyse.py. The building is made up, and its texts are only examples.
format: 1
code: NTC2018
report:
  layout: submission
  detail: compact
  title: Edificio residenziale a telaio (esempio)
  subject: Relazione di calcolo delle strutture
  client: Committente di esempio
  site: Via di Esempio 1, Comune di esempio
  job: 2026-002
  author: Studio di esempio
  date: 2026-12-25
  description: descrizione.md
  loads: carichi.md
  analysis: analisi.md
  judgement: giudizio.md
seismic: {ductility: B, q0: 3.9, T1: 0.4 s, TC: 0.42 s}
defaults:
  concrete: C28/35
  steel: B450C
  cover: 35 mm
  exposure: XC1
  aggregate: 20 mm
  torsion: compatibility
  bars: auto
  stirrups: auto
members: elementi.csv
joints: {file: modello.s2k, rotated: false, stirrups: auto}
tables:
  - file: modello.s2k
    cases:
      Peso: G1
      Portati: G2
      Abitazione: {type: Q, category: A}
      Neve: {type: Q, category: snow}
      Sisma X: seismic_x
      Sisma Y: seismic_y
      Torcente X: torque_x
      Torcente Y: torque_y
