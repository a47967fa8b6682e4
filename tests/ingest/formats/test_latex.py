import pytest
from hypothesis import given
from hypothesis import strategies as st

from bank.errors import InputError
from tests.ingest.formats.files import brief, problems, refusal, texts, transcript


def printed(folder, source):
    return list(filter(None, texts(transcript(folder, "a.tex", source).lines)))


@pytest.mark.parametrize(
    ("source", "line"),
    [
        (r"\SI{12}{\kilo\newton\metre}", "12 kN·m"),
        (r"\qty{9.81}{\metre\per\second\squared}", "9.81 m/s²"),
        (r"\si{\joule\per\kilogram\per\kelvin}", "J/(kg·K)"),
        (r"\SI[round-mode=off]{2.1e5}{N/mm^2}", "2.1 × 10⁵ N/mm²"),
        (r"$\SI{3}{\per\second} \times \num{1,5}$", r"$3\text{ s⁻¹} \times 1.5$"),
        (r"\SIrange{2}{3}{\cubic\centi\metre}, \ang{30;15}", "2 cm³ to 3 cm³, 30°15′"),
        (r"\newcommand{\f}[2][1]{\frac{#1}{#2}}$\f{3} + \f[2]5$", r"$\frac{1}{3} + \frac{2}{5}$"),
        (r"\def\p{\pi}\def\sq#1{#1^2}$\p\sq r$", r"$\pi r^2$"),
        (r"\let\old\emph\renewcommand{\x}[1]{\old{#1}!}\x{so}", "so!"),
        (r"\newenvironment{note}{Note: }{.}\begin{note}wet\end{note}", "Note: wet."),
        (r"a\iffalse b\else{} c\fi % d", "a c"),
        (r"\newif\ifsolutions\ifsolutions shown\else hidden\fi", "shown"),
        (r"caf\'e, 95\%, \textbf{bold} \label{x}\footnote{aside}", "café, 95%, **bold**"),
        (r"\begin{tabular}{ll}a & \multicolumn{1}{c}{b}\\\hline\end{tabular}", "a\tb"),
        (r"\begin{enumerate}[label=(\roman*),start=4]\item x\end{enumerate}", "(iv) x"),
        (r"\begin{enumerate}\def\labelenumi{(\Alph{enumi})}\item x\end{enumerate}", "(A) x"),
        (
            r"\renewcommand{\labelenumi}{\textbf{\alph{enumi})}}\begin{document}"
            r"\begin{enumerate}[nosep]\item x\end{enumerate}",
            "a) x",
        ),
        ("\\begin{verbatim}\n}$ % 1 = 2\n\\end{verbatim}after", "after"),
    ],
)
def test_text(tmp_path, source, line):
    assert printed(tmp_path, source) == [line]


EXAM = r"""\documentclass{exam}
\begin{document}
\begin{questions}
\question[2] Which is a metal?
\begin{oneparchoices} \choice oak \CorrectChoice tin \end{oneparchoices}
\question A rod is 3 m long.
\begin{parts}
\part Double it. \begin{solution}[2cm] $2 \times 3 = 6$ m \end{solution}
\part Halve it.
\begin{solution}
\begin{align*}
  h &= 3 /
       2 \\
    &= 1.5
\end{align*}
\end{solution}
\end{parts}
\question A disc spins.
\begin{parts}
\part It has \fillin[2] faces.
\part Is it round? \begin{choices} \correctchoice yes \choice no \end{choices}
\end{parts}
\end{questions}
\end{document}
"""


def test_the_exam_class(tmp_path):
    read = problems(tmp_path, "a.tex", EXAM)
    assert list(map(brief, read)) == [
        ("1", "Which is a metal?", ["oak", "tin"], "B"),
        ("2", "A rod is 3 m long. (a) Double it. (b) Halve it.", [], None),
        ("3a", "It has _____ faces.", [], "2"),
        ("3b", "Is it round?", ["yes", "no"], "A"),
    ]
    rows = [(x.text, x.span.line, x.part) for x in read[1].solution if "&" in x.text]
    assert rows == [("h &= 3 / 2 \\\\", 12, "b"), ("&= 1.5", 14, "b")]
    assert (read[3].shared.labels, texts(read[3].shared.statement)) == (
        ("3a", "3b"),
        ["A disc spins."],
    )


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_as_windows_saves_it(tmp_path, encoding):
    source = EXAM.replace("oak", "chêne")
    saved = problems(tmp_path, "b.tex", source.replace("\n", "\r\n").encode(encoding))
    assert saved == problems(tmp_path, "a.tex", source)


def test_auto_multiple_choice_in_the_preamble(tmp_path):
    source = r"""\documentclass{article}\geometry{margin=1in}
    \element{metals}{\begin{questionmult}{soft ones}\scoring{b=2}
      Which are metals? \begin{tikzpicture}\draw (0,0) node {1 = 2};\end{tikzpicture}
      \begin{choices}\correctchoice{tin}\wrongchoice[X]{oak}\correctchoice{lead}\end{choices}
      \explain{Oak is a wood.}
    \end{questionmult}}
    \begin{document}\onecopy{9}{\insertgroup{metals}
    \begin{questionmultx}{sum} Add 2 and 3. \AMCnumericChoices{5}{digits=1}\end{questionmultx}}
    \end{document}"""
    first, second = problems(tmp_path, "a.tex", source)
    assert brief(first) == ("soft ones", "Which are metals?", ["tin", "oak", "lead"], "A,C")
    assert (texts(first.solution), len(first.figures)) == (["Oak is a wood."], 1)
    assert brief(second) == ("sum", "Add 2 and 3.", [], "5")


def environment(name, text, option=""):
    return f"\\begin{{{name}}}{option}\n{text}\n\\end{{{name}}}\n"


def test_examples_are_numbered_as_printed_and_find_their_solutions(tmp_path):
    source = (
        "\\newtheorem{ex}{Example}[chapter]\\chapter{One}\\chapter{Two}\n"
        + environment("ex", "First?")
        + environment("solution", "to first")
        + environment("ex", "Second?")
        + environment("ex", "Third?\\label{third}")
        + environment("ex", "Fourth?")
        + "\\subsection*{Example: Fifth?}\n\\subsection*{Solution}\nto fifth\n"
        + "\\section{Solutions}\n"
        + environment("solution", "to third", "[\\ref{third}]")
        + environment("solution", "to second")
        + environment("solution", "to fourth")
    )
    assert [(p.label, *texts(p.solution)) for p in problems(tmp_path, "a.tex", source)] == [
        ("2.1", "to first"),
        ("2.2", "to second"),
        ("2.3", "to third"),
        ("2.4", "to fourth"),
        ("unnumbered-1", "to fifth"),
    ]


def test_solutions_in_a_plain_list(tmp_path):
    items = (f"\\item Find twice {n}.\n" + environment("solution", f"$2 + {n}$") for n in (3, 4))
    read = problems(tmp_path, "a.tex", environment("enumerate", "".join(items)))
    assert [(p.label, *texts(p.solution)) for p in read] == [("1", "$2 + 3$"), ("2", "$2 + 4$")]


def test_nothing_is_run_and_a_computed_value_is_doubted(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    source = "\\immediate\\write18{touch made}\n$2 \\times \\py{open('made', 'w')} = 9$"
    assert transcript(tmp_path, "a.tex", source).lines[-1].doubt
    assert not (tmp_path / "made").exists()


def test_included_files_stay_within_the_folder(tmp_path):
    book = tmp_path / "book"
    (book / "parts").mkdir(parents=True)
    (tmp_path / "private.tex").write_text("private")
    (book / "link.tex").symlink_to(tmp_path / "private.tex")
    (book / "parts/one.tex").write_text("\n\ninside \\input{a}")
    names = ["parts/one", "../private", tmp_path / "private", "link", "absent"]
    read = transcript(book, "a.tex", "\n".join(f"\\input{{{name}}}" for name in names))
    (line,) = (line for line in read.lines if line.text)
    assert (line.text, line.span.line, line.span.file) == ("inside", 3, str(book / "parts/one.tex"))
    expected = ["includes itself", "outside", "outside", "outside", "no file absent"]
    assert all(part in loss.cause for part, loss in zip(expected, read.unread, strict=True))


DOUBLING = "".join(
    f"\\def\\{b}{{\\{a}\\{a}}}" for a, b in zip("abcdefghijklmno", "bcdefghijklmnop", strict=True)
)


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("\\def\\a{x\\a}\n\\a", "line 2: \\a calls itself"),
        (f"\\def\\a{{{'x' * 5000}}}{DOUBLING}\\p", "macros may expand to at most"),
        ("{" * 500, "nested at most 100"),
    ],
    ids=["recursion", "growth", "nesting"],
)
def test_limits(tmp_path, source, cause):
    assert cause in refusal(tmp_path, "a.tex", source)


PIECES = [
    *"{}$[]&%\n a1",
    *r"\\ \[ \] \question \part \choice \item \SI \per \def\a \a #1 \iffalse \fi \fillin".split(),
    *(
        f"\\{edge}{{{name}}}"
        for edge in ("begin", "end")
        for name in ("parts", "solution", "example")
    ),
]


@given(st.lists(st.sampled_from(PIECES), max_size=40).map("".join))
def test_any_source_is_read_or_refused_and_its_lines_are_in_the_file(tmp_path_factory, source):
    try:
        lines = transcript(tmp_path_factory.getbasetemp(), "any.tex", source).lines
    except InputError as error:
        assert error.__cause__ is None  # a refusal, not a failure of the reader
    else:
        assert all(1 <= line.span.line <= source.count("\n") + 1 for line in lines)


def test_a_documents_own_counters(tmp_path):
    source = r"""
        \newcounter{q}\newcounter{o}[q]
        \newcommand{\Q}{\par\stepcounter{q}\theq.\ }\newcommand{\o}{\refstepcounter{o}(\Alph{o})}
        \begin{document}\Q \o{} \o \addtocounter{q}{2}\Q \o\end{document}
    """
    assert printed(tmp_path, source) == ["1. (A) (B)", "4. (A)"]


def test_tasks_are_lettered_within_a_list(tmp_path):
    source = r"\begin{enumerate}\item x\begin{tasks}(2)\task y\task z\end{tasks}\end{enumerate}"
    assert printed(tmp_path, source) == ["1. x", "(a) y", "(b) z"]


def test_a_sum_that_runs_over_lines_is_one_line(tmp_path):
    assert printed(tmp_path, "s = 2 +\n3 = 5") == ["s = 2 + 3 = 5"]
    display = "\\begin{align}s &= 2 \\\\\n&\\quad - 3 \\\\\n-t &= 1\\end{align}"
    assert printed(tmp_path, display)[1:3] == [r"s &= 2 \\ &\quad - 3 \\", "-t &= 1"]


@pytest.mark.parametrize(
    ("preamble", "body", "lines"),
    [
        (
            r"\newlist{opts}{enumerate}{1}\setlist[opts]{label=\Alph*)}",
            r"\begin{opts}\item x\item y\end{opts}",
            ["A) x", "B) y"],
        ),
        (
            r"\setlist[enumerate,2]{nosep,label=(\arabic*)}",
            r"\begin{enumerate}\item x\begin{enumerate}\item y\end{enumerate}\end{enumerate}",
            ["1. x", "(1) y"],
        ),
        ("", r"\begin{enumerate}\item<2-> \alert<3>{x} <4>\end{enumerate}", ["1. x <4>"]),
        (
            r"\newcommand{\key}[1]{\ifthenelse{\boolean{k}}{Answer: #1}{}}",
            r"\key{B}",
            ["Answer: B"],
        ),
        (
            "",
            r"\begin{tabular}{ll}\begin{minipage}{2cm}x\end{minipage} & y\end{tabular}",
            ["x\ty"],
        ),
    ],
)
def test_lists_switches_and_cells(tmp_path, preamble, body, lines):
    assert printed(tmp_path, rf"{preamble}\begin{{document}}{body}\end{{document}}") == lines


def test_the_moodle_package(tmp_path):
    source = r"""\begin{quiz}{Ropes}
        \begin{multi}[points=2, feedback={$4 + 5 = 9$}]{Q1} How long?
        \item 2 m \item* 9 m \end{multi}
        \begin{numerical}{Q2} How many? \item[tolerance=0] 3 \end{numerical}
    \end{quiz}"""
    first, second = problems(tmp_path, "a.tex", source)
    assert brief(first) == ("1", "How long?", ["2 m", "9 m"], "B")
    assert (first.section, texts(first.solution)) == ("Ropes", ["$4 + 5 = 9$"])
    assert brief(second) == ("2", "How many?", [], "3")


@pytest.mark.parametrize(
    "solution", [r"\begin{proof}$2 + 3 = 5$\end{proof}", "\n\\textbf{Solution.} $2 + 3 = 5$\n\n"]
)
def test_a_solution_with_no_environment_of_its_own(tmp_path, solution):
    source = rf"\begin{{problem}}Add them.\end{{problem}}{solution}" * 2 + r"\section{Notes} None."
    read = problems(tmp_path, "a.tex", source)
    assert [(p.label, texts(p.solution)) for p in read] == [(n, ["$2 + 3 = 5$"]) for n in "12"]


def test_a_solution_that_is_only_a_value_is_the_answer(tmp_path):
    source = r"\begin{problem}Find the pull.\end{problem}\begin{answer}$42$~kN\end{answer}"
    (problem,) = problems(tmp_path, "a.tex", source)
    assert (problem.answer.low, problem.answer.unit, problem.solution) == ("42", "kN", None)
