format: 1
code: NTC2018
report: {title: Momento di primo snervamento di un palo}
seismic: {ductility: non_dissipative}
defaults:
  concrete: C25/30
  steel: {grade: B450C, eps_su: 10‰}
  section: {shape: circle, D: 800 mm}
  bars: {ring: 12Φ20}
  axis_distance: 55 mm
  checks: [bending]
members:
  - {id: Sisma, actions: [{name: SLV, state: seismic, M: 200 kNm}]}
  - {id: SLU, actions: [{name: SLU, state: uls, M: 200 kNm}]}
