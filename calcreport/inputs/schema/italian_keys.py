"""What an Italian engineer types in place of each key. These words are refused, and answered with the key."""

import re
from collections.abc import Iterable
from difflib import get_close_matches
from functools import lru_cache
from itertools import islice

from .words import word_key

# One word may serve several keys that never stand side by side: `tipo` is a member's `kind` and a load's `type`.
_WORDS = {
    "format": "formato, versione",
    "code": "normativa, norma, norme, codice",
    "decimal": "decimale, decimali, separatore decimale",
    "factors": "coefficienti, fattori, coefficienti parziali, coefficienti di sicurezza",
    "report": "relazione, intestazione, cartiglio, frontespizio",
    "defaults": "predefiniti, valori predefiniti, comuni, dati comuni, valori comuni",
    "members": "elementi, membrature, membri, travi, pilastri, aste",
    "tables": "tabelle, tabella",
    "id": "nome, identificativo, sigla, elemento, name",
    "kind": "tipo, tipologia, type",
    "description": "descrizione, nota, note",
    "concrete": "calcestruzzo, cls, conglomerato",
    "steel": "acciaio",
    "section": "sezione, dimensioni, geometria",
    "bars": "barre, armatura, armature, ferri, armatura longitudinale",
    "cover": "copriferro, copriferro netto, ricoprimento",
    "axis_distance": "distanza asse, distanza asse barre, copriferro meccanico, copriferro di calcolo",
    "stirrups": "staffe, staffa, staffatura, armatura trasversale",
    "exposure": "esposizione, classe di esposizione, classe esposizione, ambiente",
    "aggregate": "inerte, inerti, aggregato, diametro inerte",
    "checks": "verifiche, verifica, controlli",
    "actions": "sollecitazioni, azioni, combinazioni, sforzi, forze",
    "span": "campata",
    "elements": "elementi, aste, asta",
    "buckling_length": "lunghezza libera, lunghezza libera di inflessione, luce libera, l0",
    "braced": "controventato, nodi fissi, a nodi fissi",
    "effective_creep": "viscosità efficace",
    "torsion": "torsione, tipo di torsione",
    "punching": "punzonamento, punzonamenti",
    "seismic": "sisma, sismica, sismico, dati sismici",
    "ductility": "duttilità, classe di duttilità, classe, comportamento",
    "existing": "esistente, edificio esistente, costruzione esistente",
    "knowledge": "conoscenza, livello di conoscenza, LC",
    "FC": "fattore di confidenza",
    "brittle": "fragili, meccanismi fragili",
    "clear_length": "luce netta, altezza netta, altezza libera, lunghezza netta",
    "gravity_load": "carico gravitazionale, carico verticale",
    "at_foundation": "in fondazione, allo spiccato, spiccato",
    "secondary": "secondario, secondaria",
    "slab_bars": "barre della soletta, armatura della soletta",
    "diagonal_bars": "barre diagonali, diagonali, armatura diagonale",
    "ductility_demand": "domanda di duttilità",
    "shear_span": "luce di taglio, Lv",
    "seismic_details": "dettagli antisismici, dettagli sismici",
    "closed_hoops": "staffe chiuse",
    "lap_length": "sovrapposizione, lunghezza di sovrapposizione",
    "lap_hooks": "uncini, ganci",
    "nodes": "nodi, nodi di estremità",
    "bends": "inflette",
    "joints": "nodi, nodi trave pilastro",
    "below": "sotto, pilastro inferiore",
    "above": "sopra, pilastro superiore",
    "anchored": "ancorate, barre ancorate",
    "rotated": "ruotati, aste ruotate",
    "position": "posizione",
    "column": "pilastro, colonna",
    "footing": "plinto, fondazione",
    "reinforcement": "armatura a punzonamento, cuciture",
    "rings": "perimetri, file",
    "first": "primo, prima",
    "outer": "esterno, esterne",
    "inner": "interno, interne",
    "modular_ratio": "omogeneizzazione, coefficiente di omogeneizzazione",
    "creep": "viscosità, coefficiente di viscosità",
    "shrinkage": "ritiro",
    "load_duration": "durata, durata del carico, durata carico",
    "crack_formation": "formazione delle fessure, formazione fessure",
    "cracked_by": "fessurata da, fessurato da",
    "deflection_limit": "freccia, freccia limite, limite freccia, freccia massima, freccia ammissibile",
    "partition_limit": "limite tramezzi, freccia tramezzi, tramezzi",
    "bond": "aderenza",
    "class": "classe",
    "grade": "tipo, classe",
    "ribbed": "nervato, nervate, aderenza migliorata",
    "shape": "forma, tipo, type",
    "b": "base, larghezza, anima, bw, width",
    "h": "altezza, spessore, height",
    "b_f": "larghezza ala, base ala",
    "h_f": "spessore ala, altezza ala",
    "D": "diametro, diameter",
    "D_int": "diametro interno, foro",
    "t": "spessore pareti, parete",
    "flange": "ala",
    "unit": "unità, unità di misura",
    "points": "punti, vertici, contorno",
    "holes": "fori, vuoti",
    "top": "sup, superiore, superiori, sopra, estradosso, barre superiori, armatura superiore",
    "bottom": "inf, inferiore, inferiori, sotto, intradosso, barre inferiori, armatura inferiore",
    "sides": "lati, laterali, parete, di parete, barre per lato",
    "ring": "anello, cerchio, corona, circonferenza",
    "layer_gap": "interferro",
    "y": "quota",
    "bar": "diametro, barra, ferro, fi",
    "spacing": "passo, interasse",
    "legs": "bracci, braccia, numero bracci, n bracci",
    "legs_x": "bracci x",
    "angle": "inclinazione, angolo",
    "name": "nome, combinazione, descrizione",
    "state": "stato, stato limite, sl, tipo",
    "N": "sforzo normale, normale, assiale, sforzo assiale, NEd, Nsd",
    "M": "momento, momento flettente, MEd, Msd",
    "V": "taglio, VEd, Vsd",
    "T": "torsione, momento torcente, torcente, Mt, TEd",
    "length": "luce, lunghezza, L",
    "supports": "vincoli, vincolo, appoggi, schema, schema statico",
    "self_weight": "peso proprio, pp",
    "loads": "carichi, carico, analisi dei carichi",
    "type": "tipo",
    "category": "categoria, cat",
    "q": "distribuito, uniforme, carico distribuito",
    "P": "concentrato, forza, carico concentrato",
    "at": "ascissa, posizione, distanza, x",
    "along": "lungo l’asse, tratti, zone, spezzoni, monconi",
    "from": "da, inizio",
    "to": "a, fine, fino a",
    "end": "estremo, estremità",
    "left": "sinistra, sinistro, sx",
    "right": "destra, destro, dx",
    "spans": "campate, campata",
    "width": "larghezza, larghezza di influenza, interasse",
    "redistribution": "ridistribuzione",
    "support_moment": "momento all’appoggio, spuntatura",
    "support_width": "larghezza appoggi, larghezza degli appoggi",
    "least_moments": "momenti minimi",
    "floor": "solaio, laterocemento",
    "depth": "altezza, spessore",
    "rib": "travetto, nervatura",
    "blocks": "blocchi, pignatte, laterizi",
    "layers": "strati, stratigrafia",
    "thickness": "spessore",
    "weight": "peso, peso specifico",
    "partitions": "tramezzi, divisori",
    "use": "uso, destinazione, destinazione d’uso",
    "snow": "neve",
    "zone": "zona",
    "altitude": "quota, altitudine",
    "slope": "inclinazione, pendenza",
    "layout": "impaginazione, formato",
    "detail": "dettaglio, livello di dettaglio, stampa",
    "title": "titolo",
    "subject": "oggetto",
    "author": "autore, progettista, redatto, redatto da",
    "reference": "riferimento",
    "date": "data",
    "revision": "revisione, rev",
    "revisions": "revisioni",
    "checked_by": "controllato, controllato da, verificato, verificato da",
    "approved_by": "approvato, approvato da",
    "client": "committente, cliente",
    "site": "località, luogo, sito, cantiere, ubicazione, comune",
    "job": "commessa, lavoro, opera",
    "analysis": "analisi",
    "judgement": "giudizio, giudizio motivato",
    "draft": "bozza",
    "theory": "teoria",
    "annex": "allegato, appendice",
    "file": "nome file, percorso, archivio",
    "sheet": "foglio",
    "states": "stati, stati limite, stato, combinazioni",
    "cases": "casi, casi di carico, condizioni, condizioni di carico",
    "units": "unità, unità di misura",
    "columns": "colonne",
    "compression": "compressione",
    "empty_cells": "celle vuote",
    "envelopes": "inviluppi, inviluppo",
    "end_forces": "forze di estremità, sollecitazioni di estremità, forze nodali",
    "exclusive": "esclusivo, esclusivi, alternativo",
    "together": "insieme",
    "spectrum": "spettro, spettrale",
    "force": "forza, forze",
    "moment": "momento, momenti",
    "element": "elemento, asta",
    "story": "piano",
    "combination": "combinazione, comb",
    "station": "posizione, ascissa, stazione",
    "step": "passo",
}
_MOST_LOOKED_UP = 50
# Programs differ on which axis is which, so such a name is never answered with one of our forces.
AXIS_NAME = re.compile(r"[mvtf](?:[xyz]{1,2}|[123]{1,2})(?:ed|sd)?|[mv](?:ed|sd)[xyz]")


@lru_cache(maxsize=256)
def _by_word(known: tuple[str, ...]) -> dict[str, str]:
    words = {word_key(word): key for key in known for word in _WORDS.get(key, "").split(",") if word}
    return words | {word_key(key): key for key in known}


def key_named(typed: str, known: tuple[str, ...]) -> str | None:
    """The known key for which `typed` is a word, or which it spells in another case."""
    return _by_word(known).get(word_key(typed[:60]))


def keys_meant(typed: Iterable[str], known: tuple[str, ...]) -> dict[str, str]:
    """For those of a mapping's keys that are not known. Near matches are slow, so only the first are looked up."""
    unknown = islice((key for key in typed if key not in known), _MOST_LOOKED_UP)
    return {key: meant for key in unknown if (meant := _key_meant(key, known))}


@lru_cache(maxsize=1024)
def _key_meant(typed: str, known: tuple[str, ...]) -> str | None:
    """The key that `typed` names, or else the one that it misspells."""
    word = word_key(typed[:60])
    if (key := key_named(typed, known)) or AXIS_NAME.fullmatch(word) or len(word) < 3:
        return key
    near = get_close_matches(word, map(word_key, known), n=1, cutoff=0.7)
    near = near or get_close_matches(word, _by_word(known), n=1, cutoff=0.85)
    return _by_word(known)[near[0]] if near else None
