"""The findings about pages. Each says what was compared, and so what was not."""

from ..messages import Message
from ..version import __version__
from .findings import Finding, printable
from .record import Record
from .same_text import TextChanges

Details = tuple[Message, ...]
OTHER_PICTURE = Message("a picture is not one of the project's", "un’immagine non è tra quelle del progetto")


def altered(details: Details) -> Finding:
    message = Message(
        "what the file shows is not what the record produces", "il file non mostra ciò che i dati producono"
    )
    return Finding("pages", "failed", message, details)


def missing_page(number: int) -> Message:
    return Message(f"page {number} of the report is missing", f"manca la pagina {number} della relazione")


def in_doubt(details: Details) -> Finding:
    message = Message(
        "nothing contradicts the record, but these could not be confirmed",
        "nulla contraddice i dati, ma quanto segue non può essere confermato",
    )
    return Finding("pages", "unconfirmed", message, details)


def needs_templates() -> Finding:
    message = Message(
        "not checked: the report was built with its author's own templates; if you have them and trust them, give "
        "--templates",
        "controllo non svolto: la relazione usa modelli propri dell’autore; se sono disponibili e fidati, indicarli "
        "con --templates",
    )
    return Finding("pages", "unconfirmed", message)


def not_laid_out(record: Record) -> Finding:
    version = record.manifest.version
    message = Message(
        f"they show the recorded text, but only calcreport {version} with the libraries that it had then lays them out "
        "alike; verify with those, or without --full",
        f"mostrano il testo registrato, ma solo calcreport {version} con le librerie di allora le impagina allo stesso "
        "modo; ripetere il controllo con quelli, oppure senza --full",
    )
    return Finding("pages", "unconfirmed", message)


def confirmed(record: Record, count: int, text: TextChanges, reworded: int) -> Finding:
    version = record.manifest.version
    message = Message(
        f"the pages ({count}) show the recorded text and figures, in order, and nothing hides them",
        f"le pagine ({count}) mostrano il testo e le figure registrati, in ordine, e nulla li nasconde",
    )
    if text.words.total:
        details = [
            Message(
                "the data, results and verdicts in that text are the recorded ones",
                "i dati, i risultati e gli esiti di quel testo sono quelli registrati",
            ),
            Message(
                f"calcreport {__version__} words it otherwise (passages: {reworded}); only a signature vouches for the "
                f"wording and the drawings of {version}",
                f"calcreport {__version__} lo formula altrimenti (brani: {reworded}); solo una firma garantisce le "
                f"parole e i disegni della versione {version}",
            ),
        ]
    else:
        details = [
            Message(
                f"calcreport {__version__} makes the same text from the inputs, word for word",
                f"calcreport {__version__} ricava dai dati lo stesso testo, parola per parola",
            )
        ]
    if text.graphics.total and not text.words.total:
        libraries = f"calcreport {version}, {printable(record.manifest.drawn_with, 80)}"
        details.append(
            Message(
                f"figures with the same labels but drawn otherwise, by {libraries}: {text.graphics.total}; only a "
                "signature vouches for their lines",
                f"figure con le stesse scritte ma disegnate altrimenti, da {libraries}: {text.graphics.total}; solo "
                "una firma ne garantisce il tratto",
            )
        )
    return Finding("pages", "ok", message, tuple(details))


def listed(passages: list[Message]) -> Details:
    heading = Message(
        f"passages that differ, numbers first (in the file → today): {len(passages)}",
        f"brani diversi, a partire dai numeri (nel file → oggi): {len(passages)}",
    )
    return (heading, *passages) if passages else ()


def first_format(record: Record, passages: Details) -> Finding:
    version = record.manifest.version
    message = Message(
        f"they have the recorded steps and verdicts, and nothing hides them; but calcreport {__version__} would print "
        f"other pages, and a record of format 1 holds no text to confirm the rest by. A signature vouches for it, or "
        f"verify with calcreport {version}",
        f"riportano i passaggi e gli esiti registrati, e nulla li nasconde; ma calcreport {__version__} stamperebbe "
        f"altre pagine, e i dati nel formato 1 non contengono il testo con cui confermare il resto. Lo garantisce una "
        f"firma, oppure il controllo con calcreport {version}",
    )
    return Finding("pages", "unconfirmed", message, passages)
