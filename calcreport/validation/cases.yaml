# What the sources print, and why a computed value may differ from it. No value here comes from calcreport.
#
# A figure is `name: printed value and unit`. Where the source differs it is `name: [printed, expected, reason]`,
# and `expected` is derived from the method's equations in tests/published/by_hand.py.
# A name is that of a printed step; `name@2` is its value in the solver's second trial, `name@check` that in one
# rule or kind of check, and `q_d@state` a span's governing load in that state. `$x$` is a symbol.

quantities:
  field: Campo di rottura
  f_cd: Resistenza di calcolo del calcestruzzo $f_cd$
  f_yd: Resistenza di calcolo dell’acciaio $f_yd$
  eps_yd: Deformazione allo snervamento $eps_yd$
  A_s: Armatura tesa $A_s$
  A_s_prime: Armatura compressa $A'_s$
  omega_s: Percentuale meccanica di armatura $omega_s$
  omega_2a: Limite del campo 2a, $omega_2a$
  omega_2b: Limite del campo 2b, $omega_2b$
  xi_3: Limite del campo 3, $xi_3$
  beta@2: Coefficiente $beta$ al secondo tentativo
  alpha_s_prime@2: Coefficiente $alpha'_s$ al secondo tentativo
  r@2: Residuo al secondo tentativo
  xi: Rapporto adimensionale $xi$
  x: Profondità dell’asse neutro $x$
  beta: Coefficiente di riempimento $beta$
  kappa: Coefficiente di baricentro $kappa$
  alpha_s_prime: Tasso di lavoro dell’armatura compressa $alpha'_s$
  eps_s_prime: Deformazione dell’armatura compressa $eps'_s$
  M_Rd: Momento resistente $M_Rd$
  M_y_Rd: Momento resistente $M_y,Rd$
  V_Rd: Taglio resistente $V_Rd$
  N_f: Trazione di prima fessurazione $N_f$
  M_f: Momento di prima fessurazione $M_f$
  sigma_sf: Tensione nell’acciaio alla fessurazione $sigma_sf$
  A_id: Area omogeneizzata $A_id$
  x_i: Distanza del baricentro dal lembo teso $x_i$
  J_id: Momento d’inerzia della sezione integra $J_id$
  x_s_bar: Distanza delle barre dall’asse neutro $x~_s$
  J_bar: Momento d’inerzia della sezione fessurata $J~$
  chi: Rapporto tra le rigidezze $chi$
  varrho: Costante di estinzione $varrho$
  lambda: Distanza tra le fessure $lambda$
  s_rm: Distanza tra le fessure secondo l’Eurocodice $s_rm$
  d_f: Lunghezza dei tratti non fessurati $d_f$
  Phi: Coefficiente di rigidezza $Phi$
  M_0: Momento dovuto all’aderenza $M_0$
  f: Freccia $f$
  J_me: Momento d’inerzia secondo ACI 318, $J_me$
  f_aci: Freccia secondo ACI 318, $f_aci$
  eps_sm: Deformazione media delle barre $eps_sm$
  w_k: Apertura delle fessure $w_k$
  l_bd: Lunghezza di ancoraggio $l_bd$
  M_node_1: Momento minimo al primo appoggio intermedio
  M_span_1: Momento massimo nella prima campata
  M_span_2: Momento massimo nella seconda campata
  R_0: Reazione massima all’appoggio di estremità
  q_d@uls: Carico nella combinazione fondamentale
  q_d@characteristic: Carico nella combinazione rara
  q_d@frequent: Carico nella combinazione frequente
  q_d@quasi_permanent: Carico nella combinazione quasi permanente
  k: Fattore di scala $k$
  rho_l: Rapporto di armatura tesa $rho_l$
  V_Rd_c: Taglio resistente senza staffe $V_Rd,c$
  nu@shear: Coefficiente di riduzione dei puntoni $nu$
  cot_theta: Inclinazione dei puntoni $cot theta$
  V_Rsd: Resistenza a taglio-trazione $V_Rsd$
  V_Rcd: Resistenza a taglio-compressione $V_Rcd$
  t_ef: Spessore della parete $t_ef$
  A_k: Area racchiusa dalla linea media $A_k$
  u_k: Perimetro della linea media $u_k$
  T_Rcd: Resistenza dei puntoni $T_Rcd$
  T_Rsd: Resistenza delle staffe $T_Rsd$
  A_l_nec: Armatura longitudinale necessaria $A_l,nec$
  T_Rd_c: Momento torcente di fessurazione $T_Rd,c$
  nu@slenderness_M: Sforzo normale adimensionale $nu$
  lambda@slenderness_M: Snellezza $lambda$
  lambda_lim@slenderness_M: Snellezza limite $lambda_lim$
  K_r: Riduzione della curvatura $K_r$
  e_i: Eccentricità per le imperfezioni $e_i$
  e_2: Eccentricità del secondo ordine $e_2$
  M_Ed@second_order: Momento di calcolo $M_Ed$
  M_Ed@second_order_across: Lo stesso, senza imperfezioni nel suo piano
  u_0: Perimetro a filo del pilastro $u_0$
  v_Ed_0: Tensione a filo del pilastro $v_Ed,0$
  v_Rd_max: Resistenza massima $v_Rd,max$
  u_1: Perimetro di verifica $u_1$
  v_Ed: Tensione sul perimetro di verifica $v_Ed$
  v_min: Resistenza minima $v_min$
  v_Rd_c: Resistenza senza armatura $v_Rd,c$
  f_ywd_ef: Resistenza efficace dell’armatura $f_ywd,ef$
  u_out: Perimetro che non richiede armatura $u_out$
  a_out: Sua distanza dal pilastro $a_out$
  sigma_c: Compressione nel calcestruzzo $sigma_c$
  sigma_s: Trazione nell’acciaio $sigma_s$
  M_cr: Momento di fessurazione $M_cr$
  chi_I: Curvatura della sezione integra $chi_I$
  chi_II: Curvatura della sezione fessurata $chi_II$
  chi@deflection: Curvatura media in mezzeria $chi$
  b_j: Larghezza effettiva del nodo $b_j$
  V_jbd: Domanda di taglio nel nodo $V_jbd$
  eta_j: Riduzione della resistenza del puntone $eta_j$
  V_jRd: Capacità del puntone $V_jRd$
  F_sh_1: Domanda sulle staffe, formula 7.4.10, $F_sh,1$
  mu_phi_Ed: Domanda di duttilità in curvatura $mu_phi,Ed$
  M_yd_prime: Momento di primo snervamento $M'_yd$
  theta_u: Rotazione ultima $theta_u$
  V_w: Contributo delle staffe $V_w$
  V_R: Resistenza ciclica a taglio $V_R$

reasons:
  unstated_cover: La fonte non dà il copriferro. Con l’asse delle barre tra 40 e 70 mm il valore va da 324 a 313 kNm.
  compressed_core: >-
    La fonte calcola l’efficienza del confinamento sulla sola parte compressa del nucleo, e ottiene 0,028; il programma
    sull’intero nucleo, e ottiene 0,013.
  lever_arm: La fonte assume come braccio la distanza tra le armature, 506 mm; il programma 0,9·$d$.
  uncapped_ductility: >-
    Oltre al diverso braccio, la fonte non limita a 5 la duttilità plastica, che qui vale 5,143.
  support_coefficient: La fonte arrotonda a 0,117 il coefficiente 7/60 del carico variabile.
  two_maxima: >-
    La fonte somma i massimi del carico permanente e di quello variabile, che cadono in sezioni diverse.
  rounding: >-
    Arrotondamento: la fonte tronca o arrotonda i valori intermedi e i risultati, mentre il programma conserva
    tutte le cifre.
  trial_at_0167: >-
    La riga di tentativo della scheda è calcolata con $xi$ = 0,167 anziché con 1/6. Altrove la scheda stessa dà
    $beta_2a$ = 0,6667.
  strain_of_two_digits: La scheda calcola $kappa$ con $eps_c,max$ arrotondata a 0,0019; il valore è 0,001878.
  moment_1: La scheda usa $kappa$ = 0,3719 e aree arrotondate. Indica inoltre il risultato in kN anziché in kNm.
  rate_above_1: >-
    In questa riga di tentativo la scheda non limita $alpha'_s$ a 1, mentre il suo metodo lo richiede. La
    soluzione non ne risente, perché all’equilibrio l’armatura compressa è elastica.
  moment_2: >-
    La scheda usa $kappa$ = 0,39 anziché 0,3923 e $xi$ arrotondato. Indica inoltre il risultato in kN anziché in kNm.
  wrong_area: >-
    Refuso: la scheda sostituisce $A_s$ = 1810 mm² al posto di 2124 mm². Il campo di rottura e il momento
    resistente non cambiano.
  misplaced_digit: "Refuso: l’espressione riportata nella scheda, 0,2099/(1 − 804/2124), vale 0,3378."
  bond_moment: >-
    Lo scarto, inferiore allo 0,1%, è compatibile con l’arrotondamento di $lambda$, cui $M_0$ è quasi proporzionale.
    L’articolo non riporta i passaggi.
  other_inertias: >-
    Nella (82) l’articolo usa $J_id$ = 203850,23 cm⁴ e $J~$ = 108895,50 cm⁴, poco diversi dai valori che esso stesso
    dà per questa sezione.
  effective_depth: >-
    Il valore dell’articolo si ottiene con un’altezza efficace del calcestruzzo teso pari a 2 volte il copriferro.
    Il programma usa 2,5 volte, come nei tiranti dello stesso articolo.
  cover: >-
    Il valore dell’articolo si ottiene con le barre sul lembo teso (caso precedente). Con il copriferro l’altezza
    utile scende da 40 a 37,2 cm.
  modular_ratio: >-
    L’articolo, oltre a porre le barre sul lembo teso, usa $n$ = 15 con moduli il cui rapporto è 6,87: è come
    attribuire all’acciaio una rigidezza più che doppia. Se $n$ non è assegnato, il programma usa il rapporto
    tra i moduli.
  broken_line: >-
    Oltre la classe C50/60 l’esponente della parabola non è 2, e structuralcodes sostituisce la curva con una
    spezzata. Il valore atteso viene dall’integrale in forma chiusa.
  rounded_area: La fonte arrotonda a 565 mm² l’area di 5Φ12.
  rounded_angle: La fonte arrotonda a 21,8° l’angolo che ha $cot theta$ = 2,5.
  default_B: >-
    La fonte pone $B$ = 1,1, valore ammesso quando l’armatura non è nota. Il programma la conosce e ricava $B$ = 1,518
    dal rapporto meccanico (EN 1992-1-1, §5.8.3.1). In entrambi i casi il pilastro è snello.
  imperfect_ratio: >-
    Il programma comprende le imperfezioni nei due momenti di estremità dal cui rapporto dipende la snellezza limite;
    la fonte le esclude. Il limite del programma è più basso, a favore di sicurezza.
  fixed_imperfection: >-
    Il programma assume sempre $e_i$ = $l_0$/400 (EN 1992-1-1, §5.2(9)); la fonte riduce l’imperfezione dei pilastri
    più alti di 4 m (§5.2(5)). Lo scarto è a favore di sicurezza.
  rounded_stress: La fonte calcola il perimetro con $v_Rd,c$ arrotondata a due decimali.
  face_factor: >-
    La fonte segue l’appendice nazionale britannica, con $v_Rd,max$ = 0,5·$nu$·$f_cd$. Il programma usa il
    coefficiente 0,4 dell’errata corrige del 2010, come il rapporto del JRC.
  ratio_of_two_digits: >-
    Il valore della fonte si ottiene con $n$ = 6,6. Il programma riceve il rapporto tra i moduli, che è 6,6445.
  displaced_concrete: >-
    Il valore della fonte si ottiene con $n$ = 6,6 e contando $n$ − 1 volte le barre compresse. Il programma non
    detrae il calcestruzzo occupato dalle barre.

cases:
  - title: Flessione semplice retta
    project: caffe_examples.yaml
    source: S. Caffè, «Sezioni in calcestruzzo armato», scheda 1, «Flessione semplice retta», pagine 8-11.
    comment: >-
      Tre sezioni di 30 × 50 cm in calcestruzzo C25/30 e acciaio FeB44k, con 4Φ16 superiori e armatura inferiore
      crescente, si rompono nei campi 2a, 2b e 3. Il caso prova le resistenze di calcolo, la scelta del campo, la
      ricerca dell’asse neutro e il momento resistente. Il «copriferro» di 3 cm è misurato all’asse delle barre.
    examples:
      - member: E1
        title: Esempio 1, con 5Φ16 inferiori
        figures:
          f_cd: 13.23 MPa
          f_yd: 373.9 MPa
          eps_yd: 0.001815
          A_s: 1005 mm²
          A_s_prime: 804 mm²
          omega_s: [0.2014, 0.20154, rounding]
          omega_2a: 0.24
          omega_2b: 1.049
          xi_3: 0.6585
          field: 2a
          beta@2: [0.6675, 0.66667, trial_at_0167]
          xi: 0.1581
          x: [74.31 mm, 74.326, rounding]
          beta: [0.6451, 0.64518, rounding]
          alpha_s_prime: [0.6171, 0.61718, rounding]
          eps_s_prime: 0.00112
          kappa: [0.3719, 0.37131, strain_of_two_digits]
          M_Rd: [165.80 kNm, 165.852, moment_1]
      - member: E2
        title: Esempio 2, con 4Φ22 inferiori
        figures:
          A_s: 1521 mm²
          omega_s: 0.3048
          omega_2a: [0.1734, 0.17350, rounding]
          omega_2b: [0.4453, 0.44553, rounding]
          field: 2b
          alpha_s_prime@2: [1.4540, 1.00000, rate_above_1]
          r@2: [0.13936, 0.066282, rate_above_1]
          xi: [0.2030, 0.20294, rounding]
          x: [95.41 mm, 95.381, rounding]
          beta: [0.7383, 0.73816, rounding]
          alpha_s_prime: [0.9621, 0.96151, rounding]
          eps_s_prime: [0.00174, 0.001745, rounding]
          kappa: 0.39
          M_Rd: [248.25 kNm, 248.088, moment_2]
      - member: E3
        title: Esempio 3, con 4Φ26 inferiori
        figures:
          A_s: 2124 mm²
          omega_s: [0.3628, 0.42575, wrong_area]
          omega_2b: [0.0337, 0.33780, misplaced_digit]
          field: 3
          x: 155 mm
          eps_s_prime: 0.00282
          M_Rd: [333 kNm, 333.53, rounding]

  - title: Fessurazione dei tiranti
    project: como_ties.yaml
    source: >-
      M. Como, «Sulla flessione elastica delle travi in c.a. in presenza di fessurazione», Rend. Mat. Acc. Lincei,
      s. 9, vol. 14 (2003), pagine 51-68, §4.
    comment: >-
      Due tiranti di 30 × 30 cm, con i dati nelle unità dell’articolo. Il caso prova la conversione delle unità e la
      distanza tra le fessure in forma chiusa. I valori pubblicati presuppongono $n$ = 15, che l’articolo non
      dichiara, e per le barre Φ20 un copriferro di 3 cm, che esso indica solo per la trave.
    examples:
      - member: T1
        title: Tirante con 4Φ16
        figures:
          N_f: [26638 kg, 26638.6, rounding]
          sigma_sf: [3313 kg/cm², 3312.2, rounding]
          varrho: 0.0634 1/cm
          lambda: 25.8 cm
          s_rm: 22 cm
      - member: T2
        title: Tirante con 4Φ20
        figures:
          N_f: [28411 kg, 28409.7, rounding]
          sigma_sf: [2260 kg/cm², 2260.8, rounding]
          varrho: 0.0523 1/cm
          lambda: 24 cm
          s_rm: 19.3 cm

  - title: Fessurazione e freccia delle travi
    project: como_beams.yaml
    source: M. Como, articolo citato, §4 e §6.1.
    comment: >-
      Due travi di 30 × 40 cm; la prima è appoggiata su 6 m e porta 1500 kg/m. Il caso prova la sezione integra e
      quella fessurata, la distanza tra le fessure e la freccia. I valori pubblicati presuppongono $n$ = 15 e le
      barre sul lembo teso (altezza utile di 40 cm): i dati riproducono entrambe le ipotesi.
    examples:
      - member: T1
        title: Trave con 4Φ16
        figures:
          A_id: [1320.63 cm², 1320.637, rounding]
          x_i: 18.17 cm
          J_id: [203846.86 cm⁴, 203846.893, rounding]
          x_s_bar: 25.64 cm
          J_bar: [108919.95 cm⁴, 108919.724, rounding]
          chi: 0.531
          xi: 0.3468
          varrho: 0.0736 1/cm
          lambda: 9.3 cm
          M_f: 2927.6 kgm
          d_f: 74.25 cm
          Phi: 0.698
          M_0: [481.76 kgm, 482.104, bond_moment]
          f: 0.69 cm
          J_me: [116642.62 cm⁴, 116664.874, other_inertias]
          f_aci: 0.72 cm
      - member: T2
        title: Trave con 3Φ20
        figures:
          A_id: 1341.37 cm²
          x_i: 17.89 cm
          J_id: [210588.78 cm⁴, 210588.814, rounding]
          x_s_bar: 24.73 cm
          J_bar: 122064.58 cm⁴
          chi: 0.617
          xi: [0.3816, 0.38154, rounding]
          varrho: 0.0605 1/cm
          lambda: 10.1 cm

  - title: Le stesse travi, con il copriferro
    project: validation/como_beams_with_cover.yaml
    source: M. Como, articolo citato, §4 e §6.1.
    comment: >-
      Le travi del caso precedente, con il copriferro che l’articolo indica per il confronto con l’Eurocodice. Il
      caso mostra anche quanto pesano sulla freccia le due ipotesi dell’articolo: qui gli scarti sono voluti.
    examples:
      - member: T1
        title: Trave con 4Φ16, copriferro di 2,8 cm
        figures:
          s_rm: [8.3 cm, 9.18, effective_depth]
          lambda: [9.3 cm, 10.06, cover]
          f: [0.69 cm, 0.808, cover]
      - member: T2
        title: Trave con 3Φ20, copriferro di 3 cm
        figures:
          s_rm: [8.8 cm, 9.77, effective_depth]
      - member: T3
        title: Trave con 4Φ16, copriferro di 2,8 cm e $n$ = $E_s$/$E_c$
        figures:
          f: [0.69 cm, 1.467, modular_ratio]

  - title: Sezioni secondo le NTC 2018
    project: validation/ntc_sections.yaml
    source: Valori calcolati con structuralcodes 0.7.2, libreria a sorgente aperto della fib.
    comment: >-
      I casi precedenti non trattano lo sforzo normale, le sezioni a T e circolari, il taglio e l’apertura delle
      fessure secondo le norme vigenti: per questi il confronto è con un programma indipendente, a parità di
      legami costitutivi. Per il taglio senza staffe e per le fessure con barre ravvicinate le formule della
      EN 1992-1-1, che esso applica, equivalgono a quelle delle NTC 2018 e della Circolare.
    examples:
      - {member: Inflessa, title: Rettangolo in flessione semplice, figures: {M_Rd: 165.34 kNm}}
      - {member: Compressa, title: Rettangolo in pressoflessione, figures: {M_Rd: 220.98 kNm}}
      - {member: Tesa, title: Rettangolo in tensoflessione, figures: {M_Rd: -59.72 kNm}}
      - {member: T in campata, title: Sezione a T con l’ala compressa, figures: {M_Rd: 464.31 kNm}}
      - {member: T in appoggio, title: Sezione a T con l’ala tesa, figures: {M_Rd: -315.04 kNm}}
      - {member: Palo, title: Sezione circolare in pressoflessione, figures: {M_Rd: 432.90 kNm}}
      - {member: Deviata, title: Pressoflessione deviata, figures: {M_Rd: 180.70 kNm, M_y_Rd: 75.29 kNm}}
      - member: Alta resistenza
        title: Pilastro in calcestruzzo C70/85
        figures: {M_Rd: [460.05 kNm, 460.70, broken_line]}
      - {member: Fessurata, title: Trave in esercizio, figures: {eps_sm: 0.0008664, w_k: 0.1919 mm}}
      - {member: Senza staffe, title: Soletta senza armatura a taglio, figures: {V_Rd: 142.06 kN}}

  - title: Ancoraggi e trave continua secondo l’Eurocodice
    project: validation/along.yaml
    source: >-
      JRC, rapporto 89037, prospetto 4.1.3, per gli ancoraggi; dispense di un corso sulla NS-EN 1990, lezione 3,
      esempio 3, per la trave. I valori di entrambi sono noti di seconda mano.
    comment: >-
      Il programma non riduce l’ancoraggio per il copriferro: il confronto è con le lunghezze in compressione, nelle
      quali la fonte pone ogni coefficiente pari a 1. Il carico permanente della trave è scelto in modo da dare lo
      stesso valore di calcolo della fonte.
    examples:
      - {member: Φ12 inferiore, title: Barra Φ12 con buona aderenza, figures: {l_bd: 484 mm}}
      - {member: Φ12 superiore, title: Barra Φ12 con aderenza non buona, figures: {l_bd: 692 mm}}
      - {member: Φ20 inferiore, title: Barra Φ20 con buona aderenza, figures: {l_bd: 807 mm}}
      - {member: Φ20 superiore, title: Barra Φ20 con aderenza non buona, figures: {l_bd: 1153 mm}}
      - member: Tre campate
        title: Trave di tre campate uguali
        figures:
          M_node_1: [-596.3 kNm, -595.33, support_coefficient]
          M_span_1: [497.7 kNm, 496.71, two_maxima]

  - title: Disposizioni di carico campata per campata
    project: validation/load_patterns.yaml
    source: Valori di una prova di PyCBA, programma a sorgente aperto per le travi continue.
    comment: >-
      Anche il carico permanente vi è favorevole o sfavorevole campata per campata, come nel programma con le NTC 2018.
      I carichi caratteristici sono scelti in modo da dare gli stessi valori di calcolo, 25 e 51 kN/m.
    examples:
      - member: Scacchiera
        title: Trave di luci 6, 4 e 6 m
        figures: {M_node_1: -163.38 kNm, M_span_2: 11.75 kNm, R_0: 131.10 kN}

  - title: Combinazioni di carico secondo l’Eurocodice
    project: validation/combinations_wall.yaml
    source: >-
      The Concrete Centre, «Worked Examples to Eurocode 2», combinazioni delle azioni su una parete tra il piano terra
      e il primo piano. I valori sono noti di seconda mano, dalla trascrizione di eurocode.us.
    comment: >-
      Due carichi permanenti, un sovraccarico e il vento, per metro di parete; qui sono applicati a una campata
      fittizia, che serve solo a combinarli. Il caso prova la scelta dell’azione principale, i coefficienti dei carichi
      permanenti favorevoli e l’omissione dei variabili favorevoli. Non si confrontano le combinazioni in cui il vento
      è secondario: non sono determinanti, e la fonte vi usa $psi_0$ = 0,5 anziché 0,6.
    examples:
      - {member: Compressione, title: Massima compressione, figures: {q_d@uls: 1149.2 kN/m}}
      - {member: Trazione, title: Massima trazione, figures: {q_d@uls: -607.4 kN/m}}

  - title: Combinazioni di carico secondo le NTC 2018
    project: validation/combinations.yaml
    source: Valori calcolati con norma-ntc 0.3.0, libreria a sorgente aperto per le NTC 2018.
    comment: >-
      Due travi con carichi permanenti strutturali e non strutturali, sovraccarico, neve e vento. Il caso prova i
      coefficienti delle Tabelle 2.5.I e 2.6.I e la ricerca dell’azione principale nelle quattro combinazioni: nella
      prima trave prevale il sovraccarico, nella seconda la neve.
    examples:
      - member: Terrazza
        title: Categoria A, neve fino a 1000 m e vento
        figures:
          q_d@uls: 59.10 kN/m
          q_d@characteristic: 41.80 kN/m
          q_d@frequent: 33.00 kN/m
          q_d@quasi_permanent: 31.40 kN/m
      - member: Terrazza in quota
        title: Categoria C, neve oltre 1000 m e vento
        figures:
          q_d@uls: 80.70 kN/m
          q_d@characteristic: 56.20 kN/m
          q_d@frequent: 44.70 kN/m
          q_d@quasi_permanent: 39.60 kN/m

  - title: Taglio con staffe
    project: validation/stirrups.yaml
    source: >-
      JRC, rapporto 89037, §3.2.1, pagine 59-60, noto di seconda mano dalle prove di structural-workbench, per il primo
      esempio; valori calcolati con structuralcodes 0.7.2 per gli altri.
    comment: >-
      Un’anima di 25 × 40 cm secondo la EN 1992-1-1. Il rapporto del JRC progetta le staffe e non ne dà la resistenza,
      che è perciò confrontata con structuralcodes. Quest’ultimo richiede l’inclinazione dei puntoni: gli è assegnata
      quella che rende massima la sua resistenza, cercata per via numerica tra 1 e 2,5.
    examples:
      - member: JRC
        title: JRC, appoggio A, con staffe Φ6/175 mm
        figures:
          k: 1.73
          rho_l: 0.0061
          V_Rd_c: [47.90 kN, 47.916, rounded_area]
          nu@shear: 0.54
          V_Rcd: 259.8 kN
      - member: JRC
        title: structuralcodes, con le stesse staffe
        figures: {cot_theta: 2.500, V_Rsd: 117.59 kN, V_Rd: 117.59 kN}
      - member: Staffe fitte
        title: structuralcodes, con staffe Φ10/100 mm
        figures: {cot_theta: 1.515, V_Rsd: 346.36 kN, V_Rcd: 346.36 kN}
      - member: Staffe inclinate
        title: structuralcodes, con staffe Φ10/100 mm a 45°
        figures: {cot_theta: 1.913, V_Rsd: 470.96 kN, V_Rcd: 470.96 kN}

  - title: Torsione
    project: validation/torsion.yaml
    source: >-
      Structville, «Design of RC beams for torsion» (2021), noto di seconda mano dalle prove del programma XC. Le
      resistenze dei puntoni e di fessurazione hanno le cifre del foglio di calcolo che accompagna tali prove.
    comment: >-
      Una trave di 40 × 60 cm con un momento torcente di 55 kNm, secondo la EN 1992-1-1. La fonte fissa
      $cot theta$ = 2,5 e trova necessari 188 mm²/m di staffe per braccio; il programma riceve queste staffe, sceglie
      da sé la stessa inclinazione e deve ritrovare 55 kNm. Il momento di fessurazione è stampato solo quando non è
      superato, e si legge perciò con un momento torcente minore. L’interazione con il taglio non è confrontata,
      perché la fonte vi usa $alpha_cc$ = 0,85 per la torsione e 1 per il taglio.
    examples:
      - member: Traliccio
        title: Traliccio resistente
        figures:
          t_ef: 120 mm
          A_k: 134400 mm²
          u_k: 1520 mm
          cot_theta: 2.5
          T_Rcd: [94.02 kNm, 94.029, rounded_angle]
          T_Rsd: 55 kNm
          A_l_nec: 1788 mm²
      - {member: Non fessurata, title: Sezione non fessurata, figures: {T_Rd_c: 41.64 kNm}}

  - title: Snellezza di un pilastro
    project: validation/column_jrc.yaml
    source: >-
      JRC, rapporto 89037, §3.2.2.4, pilastro B2, pagine 75-83, noto di seconda mano dalle prove di
      structural-workbench.
    comment: >-
      Un pilastro di 50 × 50 cm con il 3% di armatura, secondo la EN 1992-1-1. La lunghezza libera di inflessione è un
      dato del programma, ed è quella della fonte. Non si confrontano la snellezza, le eccentricità e il momento
      totale, che nella fonte sono errati: essa stampa $lambda$ = 22,5 dove i suoi dati danno 21,5, usa l’altezza del
      pilastro al posto di $l_0$ nell’imperfezione e 0,25·$d$ al posto di 0,45·$d$ nella curvatura.
    examples:
      - member: B2
        title: Pilastro a nodi fissi
        figures:
          nu@slenderness_M: 0.88
          lambda_lim@slenderness_M: [11.5, 15.89, default_B]
          K_r: 0.62

  - title: Momenti del secondo ordine
    project: validation/second_order.yaml
    source: Valori delle prove di structural-workbench, programma a sorgente aperto. Non è un esempio pubblicato.
    comment: >-
      Tre pilastri di 40 × 40 cm con 8Φ25, calcolati con il metodo della curvatura nominale della EN 1992-1-1; i valori
      sono quelli del piano del momento maggiore. Nel primo, alto 4 m, le ipotesi dei due programmi coincidono. Negli
      altri, alti 8 e 10 m, differisce il modo di tener conto delle imperfezioni: senza di esse i momenti coincidono.
    examples:
      - member: Nodi spostabili
        title: Pilastro a nodi spostabili
        figures:
          lambda@slenderness_M: 63.95
          lambda_lim@slenderness_M: 24.35
          e_i: 18.46 mm
          e_2: 86.27 mm
          M_Ed@second_order: 185.68 kNm
          M_Ed@second_order_across: 163.52 kNm
      - member: Curvatura semplice
        title: Pilastro a nodi fissi, in curvatura semplice
        figures:
          lambda@slenderness_M: 52.87
          lambda_lim@slenderness_M: [27.84, 24.814, imperfect_ratio]
          e_i: [10.79 mm, 15.263, fixed_imperfection]
          e_2: 48.77 mm
          M_Ed@second_order: [171.13 kNm, 180.076, fixed_imperfection]
          M_Ed@second_order_across: 149.55 kNm
      - member: Doppia curvatura
        title: Pilastro a nodi fissi, in doppia curvatura
        figures:
          lambda@slenderness_M: 66.09
          lambda_lim@slenderness_M: [61.97, 50.066, imperfect_ratio]
          e_i: [12.72 mm, 19.079, fixed_imperfection]
          e_2: 67.96 mm
          M_Ed@second_order: [197.36 kNm, 210.082, fixed_imperfection]
          M_Ed@second_order_across: 175.92 kNm

  - title: Punzonamento
    project: validation/punching.yaml
    source: >-
      JRC, rapporto 89037, §3.2.2.3, pagine 70-75; The Concrete Centre, «Worked Examples to Eurocode 2», §3.4.10 e
      pilastro di bordo. I valori sono noti di seconda mano, nell’ordine da structural-workbench, da strutture-js e da
      eurocode.us.
    comment: >-
      Tre nodi di solai a piastra secondo la EN 1992-1-1, con il coefficiente $beta$ delle fonti. L’area delle cuciture
      non è confrontata, perché le fonti la progettano e il programma la verifica. Esso limita inoltre la resistenza
      con armatura a 1,5·$v_Rd,c$, mentre in questi nodi $v_Ed$ vale circa 1,9·$v_Rd,c$: le fonti, che non applicano
      tale limite, li accettano con le cuciture; per il programma nessuno dei tre è verificato.
    examples:
      - member: JRC interno
        title: JRC, pilastro interno di 50 × 50 cm
        figures:
          v_Ed_0: 2.47 MPa
          v_Rd_max: 3.6 MPa
          u_1: 4061 mm
          v_Ed: 1.22 MPa
          v_min: 0.49 MPa
          v_Rd_c: 0.66 MPa
          f_ywd_ef: 291 MPa
          u_out: [7490 mm, 7495.9, rounded_stress]
          a_out: [874 mm, 874.7, rounded_stress]
      - member: CC interno
        title: The Concrete Centre, pilastro interno di 40 × 40 cm
        figures:
          v_Rd_max: [5.28 MPa, 4.224, face_factor]
          u_1: [4741 mm, 4741.6, rounding]
          v_Ed: 1.17 MPa
          v_Rd_c: 0.61 MPa
      - member: CC di bordo
        title: The Concrete Centre, pilastro di bordo di 40 × 40 cm
        figures:
          u_0: 1150 mm
          v_Ed_0: 2.97 MPa
          v_Rd_max: [5.28 MPa, 4.224, face_factor]
          u_1: 2771 mm
          v_Ed: 1.23 MPa
          v_Rd_c: 0.64 MPa
          u_out: [5333 mm, 5342.2, rounded_stress]
          a_out: [1315 mm, 1318.5, rounded_stress]

  - title: Tensioni in esercizio
    project: validation/stresses.yaml
    source: >-
      R. F. Warner, S. J. Foster e A. E. Kilpatrick, «Reinforced Concrete Basics», Pearson Australia (2007), esempi 3.1
      e 3.2, noti di seconda mano dalle prove del programma concreteproperties.
    comment: >-
      Una sezione rettangolare e una a T con armatura compressa, fessurate e in flessione semplice. Il caso prova
      l’asse neutro, il momento d’inerzia e le tensioni, che non dipendono dalla norma; non prova i loro limiti.
    examples:
      - member: Rettangolo
        title: Esempio 3.1, sezione di 30 × 45 cm
        figures:
          x: [125 mm, 125.7, ratio_of_two_digits]
          J_bar: [821 10⁶ mm⁴, 825.2, ratio_of_two_digits]
          sigma_c: [15.3 MPa, 15.23, ratio_of_two_digits]
          sigma_s: 213 MPa
      - member: Sezione a T
        title: Esempio 3.2, sezione a T alta 80 cm
        figures:
          x: [160 mm, 159.5, displaced_concrete]
          J_bar: [8.9 10⁹ mm⁴, 8.99, displaced_concrete]
          sigma_c: [8.1 MPa, 7.98, displaced_concrete]
          sigma_s: 193 MPa

  - title: Freccia a lungo termine
    project: validation/deflection.yaml
    source: Valori ricavati dalle analisi di sezione di structuralcodes 0.7.2. Non è un esempio pubblicato.
    comment: >-
      Una trave di 30 × 50 cm appoggiata su 6 m, con coefficiente di viscosità 2 e senza ritiro. structuralcodes dà le
      proprietà del calcestruzzo e le deformazioni della sezione integra e di quella fessurata, ma non calcola frecce:
      la curvatura media (EN 1992-1-1, §7.4.3) e il suo integrale sono ottenuti da tali valori con un calcolo a parte,
      scritto per questa prova. Il confronto è quindi con un altro programma solo per la sezione.
    examples:
      - member: Quasi permanente
        title: Trave fessurata dalla combinazione quasi permanente
        figures:
          M_cr: 45.38 kNm
          chi_I: 2.277 1/km
          chi_II: 4.376 1/km
          chi@deflection: 4.156 1/km
          f: 15.11 mm
      - member: Rara
        title: Trave fessurata dalla combinazione rara
        figures: {M_cr: 36.49 kNm, chi@deflection: 4.294 1/km, f: 15.92 mm}

  - title: Nodo trave-pilastro e domanda di duttilità
    project: validation/joint.yaml
    source: >-
      Per il nodo, i valori di prova della libreria strutture-js, che li riferisce a una relazione pubblica del Comune
      di Firenze (2018), non consultata. Per la domanda di duttilità, le prove della libreria norma-ntc.
    comment: >-
      Un nodo interno in CD“A”, con pilastro di 35 × 35 cm e travi larghe 30 cm. Le resistenze sono assegnate in modo da
      dare i valori di calcolo arrotondati della fonte. norma-ntc prova anche la formula 7.4.5, ma con momenti assegnati
      e un $gamma_Rd$ che la Tab. 7.2.I non prevede per i pilastri: quel caso non si può riprodurre con un progetto.
    examples:
      - member: Interno
        title: Nodo interno, formule da 7.4.6 a 7.4.10
        figures: {b_j: 350 mm, V_jbd: 469.632 kN, eta_j: "0.53028", V_jRd: 766.470 kN, F_sh_1: 1071.631 kN}
      - member: Pilastro
        title: Formula 7.4.3, con q0 = 4,5, T1 = 1 s e TC = 0,5 s
        figures: {mu_phi_Ed: "9.6"}

  - title: Momento di primo snervamento
    project: validation/first_yield.yaml
    source: GeoStru, manuale del programma MP NX, «Sezioni e armature».
    comment: >-
      Un palo di 80 cm con 12Φ20, in C25/30. La fonte non dà il copriferro, l’acciaio e lo sforzo normale: qui si
      assumono B450C, sforzo normale nullo e l’asse delle barre a 55 mm, scelto per ritrovarne i valori. Il confronto
      vale quindi entro il 2% circa.
    examples:
      - member: Sisma
        title: Campo sostanzialmente elastico
        figures:
          M_yd_prime: [315 kNm, 318.2, unstated_cover]
      - member: SLU
        title: Stato limite ultimo
        figures: {M_Rd: 455 kNm}

  - title: Rotazione ultima e taglio ciclico di una trave esistente
    project: validation/existing_beam.yaml
    source: >-
      Risultati conservati nel quaderno kanepe_rect della raccolta streng_jupyters, secondo la norma greca KAN.EPE, le
      cui formule sono la C8.7.2.1 e la C8.7.2.8 con γel = 1.
    comment: >-
      Una trave di 25 × 60 cm con 5Φ18 tesi, 3Φ18 compressi e staffe Φ8/200. La rotazione allo snervamento della fonte
      segue un’altra formula, e non è confrontata.
    examples:
      - member: Trave
        title: Trave con luce di taglio di 2525 mm
        figures:
          theta_u: ["0.04426", 0.04413, compressed_core]
          V_w: [127.2 kN, 125.1, lever_arm]
          V_R: [126.1 kN, 125.7, uncapped_ductility]
