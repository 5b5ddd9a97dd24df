"""The points that chapters 7 and 8 leave open, and how each is settled here. A report lists those that it relies on."""

from collections.abc import Collection
from typing import Literal, NamedTuple

from ...codes.ntc2018 import existing, seismic

# A kind of check that was made, or else what the project holds.
Topic = Literal[
    "first_yield", "dissipative", "class_a", "capacity_shear", "axial_limit", "strong_column", "ductility", "new_joint",
    "existing", "existing_seismic", "existing_joint", "chord_rotation", "safety_index",
]  # fmt: skip


class Assumption(NamedTuple):
    topic: Topic
    text: str
    clause: str


_ASSUMPTIONS = (
    Assumption(
        "first_yield",
        "Il campo sostanzialmente elastico termina a $M'_yd$, quando la barra più esterna raggiunge $eps_yd$ oppure il "
        "calcestruzzo $eps_c2$, con i legami di calcolo. Si assume che le azioni sismiche siano calcolate con $q$ ≤ "
        "1,5.",
        seismic.GENERAL,
    ),
    Assumption(
        "dissipative",
        "Le zone dissipative partono dai fili dei nodi. Se l’elemento è più lungo della sua lunghezza netta, la "
        "differenza è ripartita tra le estremità in proporzione all’ingombro dei nodi, o in parti uguali se non è "
        "noto; allo spiccato è nulla.",
        "NTC 2018 §7.4.6.1",
    ),
    Assumption(
        "dissipative",
        "Ogni braccio delle staffe lega una barra della fila, scelta in modo da distanziarle uniformemente. Nei "
        "pilastri si assumono il lato maggiore per la zona dissipativa e la barra più sottile per il passo.",
        seismic.COLUMN_DETAILS,
    ),
    Assumption("class_a", "Il minimo di 0,12 per $omega_wd$ è applicato a tutte le estremità.", seismic.COLUMN_DETAILS),
    Assumption(
        "capacity_shear",
        "Nelle travi le cerniere plastiche si formano alle estremità, con tutte le barre presenti nella zona "
        "dissipativa e quelle di soletta indicate; queste ultime non sono contate nella verifica a flessione. In un "
        "nodo ogni momento è ridotto nel rapporto tra le somme dei momenti resistenti, se gli altri elementi cedono "
        "per primi; un’estremità senza nodo trasmette l’intero momento resistente. Il carico verticale è uniforme, e "
        "il taglio è affidato al solo meccanismo a traliccio.",
        seismic.BEAM_STRENGTH,
    ),
    Assumption(
        "capacity_shear",
        "Il taglio dei pilastri usa il massimo momento resistente tra gli sforzi normali sismici e i due segni, e la "
        "resistenza minima; $cot theta$ non è limitata a 1. La domanda non è ridotta a quella dell’analisi non "
        "dissipativa.",
        seismic.COLUMN_STRENGTH,
    ),
    Assumption(
        "axial_limit",
        "Il limite di compressione dei pilastri è riferito ad $A_c$·$f_cd$ e applicato alle sole combinazioni "
        "sismiche.",
        seismic.COLUMN_STRENGTH,
    ),
    Assumption(
        "strong_column",
        "Nella gerarchia tra pilastri e travi ogni pilastro ha il minimo momento resistente tra gli sforzi normali "
        "sismici e i due segni. Se nelle combinazioni che più sollecitano il nodo i momenti dei pilastri sono "
        "discordi, resiste il solo più sollecitato, e il momento di calcolo dell’altro si somma a quelli delle travi, "
        "anch’esso moltiplicato per 1,3.",
        seismic.COLUMN_STRENGTH,
    ),
    Assumption(
        "ductility",
        "$phi'_yd$, $M'_yd$ e $M_Rd$ sono della sezione non confinata, e $phi_u$ di quella confinata; $eps_cu2,c$ è "
        "controllata al lembo del nucleo, e la curva si arresta alla prima caduta del 15%. È sufficiente uno dei due "
        "criteri, la curva o la formula 7.4.29.",
        f"{seismic.CURVATURE} e §7.4.4.2.2",
    ),
    Assumption(
        "new_joint",
        "Nei nodi si considera il verso con più armatura, e in quelli esterni la maggiore tra l’armatura superiore e "
        "l’inferiore, anche per le staffe; per queste è sufficiente una delle due regole della norma. Si adotta "
        "l’azione sismica più gravosa del pilastro superiore, il cui taglio riduce la domanda, salvo dove i casi di "
        "carico lo mostrano opposto al sisma. La geometria è quella del pilastro inferiore, e il calcestruzzo il meno "
        "resistente tra il suo e quello delle travi.",
        seismic.JOINT_STRENGTH,
    ),
    Assumption(
        "existing",
        "Per gli elementi esistenti $alpha_cc$ = 1. Le resistenze medie sono divise per $FC$ nella flessione sotto "
        "sisma, e anche per i coefficienti parziali nel taglio, nei nodi e in tutte le combinazioni non sismiche. La "
        "resistenza a trazione e i limiti di esercizio sono ricavati da $f_cm$/$FC$.",
        existing.STRENGTHS,
    ),
    Assumption(
        "existing_seismic",
        "I meccanismi fragili richiedono le sollecitazioni con $q$ = 1,5: si assume che tali siano quelle assegnate, "
        "salvo dove è indicato un altro $q$ o un secondo insieme di azioni. La domanda di taglio non è ridotta a "
        "quella che gli elementi duttili possono trasmettere, e la flessione è trattata come duttile per ogni sforzo "
        "normale.",
        existing.STRENGTHS,
    ),
    Assumption(
        "existing_seismic",
        "Nella formula C8.7.2.8 la duttilità plastica è limitata a 5, come nel modello da cui deriva, e non a 0,5 come "
        "è stampato; se la domanda non è assegnata si assume 5. L’acciaio è diviso anche per $gamma_s$, il braccio è "
        "0,9·$d$ e $rho_tot$ è riferito a $b$·$d$. La luce di taglio, se non è assegnata, è metà della lunghezza "
        "netta.",
        existing.SHEAR_AND_JOINTS,
    ),
    Assumption(
        "existing_joint",
        "Nei nodi esistenti la forza di ogni trave è il suo momento diviso per 0,9·$d$, entro lo snervamento delle "
        "barre a $f_ym$·$FC$. Il momento è quello della combinazione in esame se le azioni vengono da casi di carico "
        "con segno, e altrimenti il massimo sismico a quell’estremo. Si adotta l’azione più gravosa del pilastro "
        "superiore.",
        existing.SHEAR_AND_JOINTS,
    ),
    Assumption(
        "chord_rotation",
        "Le rotazioni sono calcolate per la massima compressione sismica; se il calcestruzzo raggiunge $eps_c2$ prima "
        "che l’acciaio si snervi, $phi_y$ è quella curvatura. La rotazione ultima segue la formula C8.7.2.1, con le "
        "barre di parete tra quelle tese e senza barre diagonali. Salvo diversa indicazione mancano i dettagli "
        "antisismici, le staffe possono aprirsi e le barre sono continue.",
        existing.ROTATION,
    ),
    Assumption(
        "safety_index",
        "Gli indici suppongono un’analisi lineare e una forma dello spettro che non varia con l’intensità. Il "
        "sovraccarico comprende i carichi variabili diversi da neve, vento e temperatura.",
        existing.INDICES,
    ),
)


def assumptions_on(topics: Collection[str]) -> list[Assumption]:
    return [each for each in _ASSUMPTIONS if each.topic in topics]
