"""What the commands and environments of the usual packages are for."""

from __future__ import annotations

import re


def _set(names: str) -> frozenset[str]:
    return frozenset(names.split())


QUESTIONS = _set(
    "question questionmult questionmultx questionouverte problem prob exercise exercice exer exo "
    "example exmp exmpl workedexample task aufgabe ejercicio problema"
)
SOLUTIONS = _set(
    "solution solutions soln sol answer solutionorbox solutionorlines solutionordottedlines "
    "solutionorgrid solutionbox explanation loesung solucion"
)
CHOICE_LISTS = _set(
    "choices oneparchoices checkboxes oneparcheckboxes choiceshoriz choicescustom reponses "
    "reponseshoriz reponsesperso randomizechoices randomizeoneparchoices"
)
RIGHT_CHOICES = _set("CorrectChoice correctchoice bonne")
CHOICES = RIGHT_CHOICES | _set("choice wrongchoice mauvaise")
DISPLAYS = _set(
    "equation align alignat flalign gather multline eqnarray displaymath dmath IEEEeqnarray"
)
TABLES = {"tabular": 1, "tabular*": 2, "tabularx": 2, "tabulary": 2, "longtable": 1, "tblr": 1}
DRAWINGS = _set("tikzpicture pspicture picture circuitikz asy pgfpicture")
HEADINGS = {
    "chapter": 1, "section": 2, "subsection": 3, "frametitle": 3, "subsubsection": 4, "paragraph": 5
}  # fmt: skip
# Values that a program works out as the document is typeset.
COMPUTED = _set(
    "py pyc pynum sympy sage fpeval inteval FPprint directlua Sexpr pgfmathprintnumber "
    "pgfmathresult numexpr"
)
UNITS = _set("SI qty num si unit ang SIrange qtyrange numrange SIlist qtylist numlist numprint")

# Arguments that are not text, by the number of them. Any that follow are read as text.
ENVIRONMENT_SETTINGS = {
    "multicols": 1, "minipage": 1, "wrapfigure": 2, "subfigure": 1, "spacing": 1, "column": 1,
    "adjustwidth": 2, "thebibliography": 1, "list": 2, "adjustbox": 1, "alignat": 1,
    "IEEEeqnarray": 1,
}  # fmt: skip
SETTINGS = {
    **dict.fromkeys(
        _set(
            "label cite citep citet index hspace vspace phantom hphantom vphantom color pagestyle "
            "thispagestyle usepackage RequirePackage documentclass footnote caption tag scoring "
            "bareme textcolor colorbox scalebox rotatebox raisebox parbox cline cmidrule rowcolor "
            "cellcolor fillwithlines fillwithdottedlines fillwithgrid makeemptybox sisetup tikzset "
            "pgfplotsset hypersetup geometry graphicspath bibliography bibliographystyle title "
            "author date stepcounter refstepcounter settasks AMCboxDimensions AMCBoxedAnswers "
            "shufflegroup insertgroup cleargroup pageref marginpar lhead chead rhead "
            "Opensolutionfile Closesolutionfile Readsolutionfile "
            "ifthenelse iftoggle newtoggle toggletrue togglefalse usetikzlibrary "
            "lfoot cfoot rfoot theoremstyle linespread element pgfmathparse onecopy exemplaire"
        ),
        1,
    ),
    **dict.fromkeys(
        _set(
            "setlength addtolength addtocounter rule resizebox multicolumn multirow fcolorbox "
            "fontsize AMCOpen QuestionOuverte captionof copygroup setgroupmode pgfmathsetmacro "
            "FPeval numberwithin counterwithin"
        ),
        2,
    ),
    **dict.fromkeys(_set("definecolor addcontentsline header footer firstpageheader"), 3),
}
SIGNS = {
    "ldots": "…", "dots": "…", "textdegree": "°", "textmu": "μ", "textohm": "Ω", "texttimes": "×",
    "textpm": "±", "textminus": "−", "textendash": "–", "textemdash": "—", "textcelsius": "°C",
    "celsius": "°C", "euro": "€", "pounds": "£", "S": "§", "ss": "ß", "o": "ø", "O": "Ø",
    "ae": "æ", "oe": "œ", "i": "i", "LaTeX": "LaTeX", "TeX": "TeX", "textbackslash": "\\",
    "textless": "<", "textgreater": ">", "textperiodcentered": "·", "$": "\\$", "quad": "\t",
    "qquad": "\t", "hfill": "\t", "dotfill": "\t", "hrulefill": "_____", "xspace": "",
    **dict.fromkeys((" ", ",", ";", ":", "enspace", "thinspace", "space"), " "),
}  # fmt: skip
ACCENTS = {
    "'": "\u0301", "`": "\u0300", "^": "\u0302", '"': "\u0308", "~": "\u0303", "c": "\u0327",
    "=": "\u0304", ".": "\u0307", "v": "\u030c", "r": "\u030a",
}  # fmt: skip
BREAKS = _set("\\ newline par linebreak tabularnewline newpage clearpage bigskip medskip smallskip")

# A document may restyle these; they still mean what they meant.
KEPT_COMMANDS = (
    CHOICES
    | COMPUTED
    | frozenset(HEADINGS)
    | _set("item frac sqrt part explain input include textbf emph text mathrm left right \\")
)


# What expansion leaves for the writer. No document can spell these.
FIGURE = "qbaudit:figure"
ITEM_LABELS = "qbaudit:labels"
LABEL_DEPTHS = {"labelenumi": 0, "labelenumii": 1, "labelenumiii": 2, "labelenumiv": 3}


def plain_name(environment: str) -> str:
    return re.sub(r"^my|\*$", "", environment.lower())
