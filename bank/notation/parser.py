"""Tokens to an expression tree, by recursive descent. It stops where prose takes over."""

from __future__ import annotations

import re
from dataclasses import replace

from bank.notation.lexer import TOO_DEEP
from bank.notation.numerals import is_times, read_minutes, read_number
from bank.notation.products import (
    SIDE_BY_SIDE,
    Factor,
    either,
    join_factors,
    product,
    quotient,
    with_shared_unit,
)
from bank.notation.tokens import (
    MAX_DEPTH,
    Kind,
    Style,
    Token,
    Tokens,
    TooComplexError,
    flat_text,
    token_at,
)
from bank.notation.tree import (
    Call,
    Expr,
    Measured,
    Negated,
    Number,
    Pi,
    Power,
    Sum,
    Symbol,
    symbols_in,
)
from bank.notation.unit_phrases import after_substance, read_unit, read_whole_unit
from bank.notation.words import Vocabulary, function_name, is_prose
from bank.units import DEGREE, Unit

_DERIVATIVE = re.compile(r"[d∂]2?[^\W\d]\w*/[d∂][^\W\d]2?")
_LOG_BASES = {"10": "log10", "e": "ln", "2": "log2"}
_NAME_PREFIXES = ("Δ", "Σ")


class NotAnExpressionError(ValueError):
    pass


def exact(value: int, at: int) -> Number:
    """A number that the notation implies and the page does not print."""
    return Number(str(value), float(value), 0, digits_end=at, start=at, end=at)


class Parser:
    def __init__(self, tokens: Tokens, vocabulary: Vocabulary, depth: int = 0) -> None:
        if depth > MAX_DEPTH:
            raise TooComplexError
        self.tokens, self.vocabulary, self.depth = tokens, vocabulary, depth
        self.at = 0
        self.ended = False  # the expression is complete, though no prose follows it

    @property
    def next(self) -> Token:
        return token_at(self.tokens, self.at)

    @property
    def last(self) -> Token:
        return self.tokens[self.at - 1]

    @property
    def done(self) -> bool:
        return self.at >= len(self.tokens)

    def take(self) -> Token:
        if self.done:
            raise NotAnExpressionError
        self.at += 1
        return self.last

    def whole(self, tokens: Tokens) -> Expr:
        inner = Parser(tuple(t for t in tokens if t.kind is not Kind.GAP), *self.below())
        expr = inner.expression()
        # Inside brackets, what a number counts is a label: (50 bolts).
        rest = inner.tokens[inner.at :]
        if rest and not symbols_in(expr) and all(map(is_prose, rest)) and _is_label(rest[-1]):
            return expr
        if not inner.done:
            raise TooComplexError if inner.next.text == TOO_DEEP else NotAnExpressionError
        return expr

    def below(self) -> tuple[Vocabulary, int]:
        return self.vocabulary, self.depth + 1

    def expression(self) -> Expr:
        terms = [self.signed_term()]
        while self.next.is_operator("+-±"):
            terms.append(self.signed_term())
        if len(terms) == 1:
            return terms[0]
        return Sum(tuple(terms), start=terms[0].start, end=terms[-1].end)

    def signed_term(self) -> Expr:
        signs: list[Token] = []
        while self.next.is_operator("+-±") and len(signs) < 2:
            signs.append(self.take())
        term = self.term()
        for sign in reversed(signs):
            negated = Negated(term, start=sign.start, end=term.end)
            term = {"+": term, "-": negated, "±": either(term, negated)}[sign.text]
        return term

    def term(self) -> Expr:
        factors = [Factor("×", self.factor())]
        while not self.ends_quantity(factors[-1].expr) and (joiner := self.joiner()):
            if joiner != SIDE_BY_SIDE and self.next.is_operator("-"):
                start = self.take().start
                operand = self.factor()
                factors.append(Factor(joiner, Negated(operand, start=start, end=operand.end)))
            else:
                factors.append(Factor(joiner, self.factor()))
        return join_factors(factors)

    def ends_quantity(self, factor: Expr) -> bool:
        """Outside maths, what follows "5 kN" after a space is something else, as is "5 pu"."""
        token = self.next
        is_word = token.kind is Kind.WORD and not (function_name(token) or is_times(token))
        if isinstance(factor, Measured):
            is_apart = token.spaced and token.style is Style.PROSE and not self.of_multiplies()
            self.ended = is_apart and (is_word or token.kind is Kind.NUMBER)
        else:
            is_apart = token.style is Style.UPRIGHT or (token.spaced and token.style is Style.PROSE)
            self.ended = isinstance(factor, Number) and is_apart and is_word and self.is_label()
        return self.ended

    def is_label(self) -> bool:
        text = self.next.text
        is_symbols = text in self.vocabulary.names or set(text) <= self.vocabulary.letters
        is_last = self.at + 1 == len(self.tokens) or is_prose(self.tokens[self.at + 1])
        return len(text) > 1 and text != "pi" and is_last and not is_symbols

    def of_multiplies(self) -> bool:
        is_share = self.at > 0 and (self.last.text == "%" or self.last.kind is Kind.FRACTION)
        following = token_at(self.tokens, self.at + 1)
        return self.next.text == "of" and is_share and following.kind is Kind.NUMBER

    def joiner(self) -> str | None:
        token = self.next
        if token.is_operator("×·/") or self.x_multiplies() or self.of_multiplies():
            return "/" if self.take().text == "/" else "×"
        if self.done or is_prose(token) or self.after_phrase() or (token.edge and token.spaced):
            return None
        if token.kind is Kind.NUMBER:
            follows_bracket = self.last.kind in (Kind.GROUP, Kind.FRACTION, Kind.SUPERSCRIPT)
            return SIDE_BY_SIDE if follows_bracket or self.last.text == "π" else None
        if token.kind is Kind.GROUP:
            return None if is_remark(token) else SIDE_BY_SIDE
        return SIDE_BY_SIDE if token.kind in (Kind.WORD, Kind.FRACTION, Kind.ROOT) else None

    def after_phrase(self) -> bool:
        return is_prose(self.last) and token_at(self.tokens, self.at - 2).kind is not Kind.NUMBER

    def x_multiplies(self) -> bool:
        following = token_at(self.tokens, self.at + 1)
        if self.next.kind is not Kind.WORD or not is_times(self.next):
            return False
        if following.kind is Kind.NUMBER:
            is_indexed = self.next.spaced and not following.spaced and len(following.text) == 1
            return not (is_indexed and self.follows_symbol())  # a1 x1
        operand = following.kind in (Kind.GROUP, Kind.FRACTION, Kind.ROOT, Kind.WORD)
        if self.vocabulary.x_is_times:
            return operand
        spaced = self.next.spaced and following.spaced
        plain = self.next.style is not Style.ITALIC
        return operand and (spaced or plain) and (self.next.text not in self.vocabulary.letters)

    def follows_symbol(self) -> bool:
        is_index = self.last.kind is Kind.NUMBER and not self.last.spaced
        letter = token_at(self.tokens, self.at - 2) if is_index else self.last
        return letter.kind in (Kind.WORD, Kind.SUBSCRIPT)

    def factor(self) -> Expr:
        if self.next.kind is Kind.WORD and not function_name(self.next):
            return self.with_unit(self.word())
        return self.with_unit(self.raised(self.atom()))

    def with_unit(self, amount: Expr) -> Expr:
        found = read_unit(self.tokens, self.at, self.vocabulary)
        if found is None:
            return amount
        unit, stop = found
        plainly_unit = self.next.style is Style.UPRIGHT or len(self.next.text) > 1
        is_pi = amount == Pi() or (isinstance(amount, Power) and amount.base == Pi())
        is_last = unit.sure and stop == len(self.tokens)
        if not plainly_unit and (symbols_in(amount) or (is_pi and not is_last)):
            return amount
        self.at = stop
        if unit == DEGREE and isinstance(amount, Number):
            amount, self.at = read_minutes(amount, self.tokens, self.at)
        measured = Measured(amount, unit, start=amount.start, end=self.last.end)
        self.skip_substance()
        return measured

    def skip_substance(self) -> None:
        """Within a calculation only: "1 mol N2 = 3 mol H2" is no conversion."""
        stop = after_substance(self.tokens, self.at, self.vocabulary)
        following = token_at(self.tokens, stop)
        is_inside = self.depth and stop == len(self.tokens)
        if is_inside or is_times(following) or following.is_operator("/"):
            self.at = stop

    def raised(self, base: Expr) -> Expr:
        if self.next.kind is not Kind.SUPERSCRIPT:
            return base
        script = self.take()
        if not script.parts or self.next.kind is Kind.SUPERSCRIPT:
            raise TooComplexError if script.parts else NotAnExpressionError
        text = flat_text(script.parts[0])
        if text == "0" and isinstance(base, Number):  # a degree sign, typed as a raised zero
            return Measured(base, DEGREE, start=base.start, end=script.end)
        exponent = self.whole(script.parts[0])
        if base == Symbol("e") and text not in ("2", "3", "4"):
            return Call("exp", exponent, start=base.start, end=script.end)
        return Power(base, exponent, start=base.start, end=script.end)

    def atom(self) -> Expr:
        if self.next.kind is Kind.NUMBER:
            return self.number()
        token = self.take()
        if token.kind is Kind.GROUP:
            return self.group(token)
        if token.kind is Kind.FRACTION:
            return self.fraction(token)
        if token.kind is Kind.ROOT:
            return self.root(token)
        if name := function_name(token):
            return self.call(name, token)
        raise TooComplexError if token.text == TOO_DEEP else NotAnExpressionError

    def number(self) -> Expr:
        number, self.at = read_number(self.tokens, self.at)
        if not number.digits.isdigit() or number.power:
            return number
        upcoming = self.tokens[self.at : self.at + 3]
        if self.next.kind is Kind.FRACTION and _is_proper(*map(flat_text, self.next.parts)):
            part = self.fraction(self.take())
            return either(_mixed(number, part), product((number, part)))
        if len(upcoming) == 3 and upcoming[1].is_operator("/"):
            above, _, below = upcoming
            if _is_proper(above.text, below.text):
                self.at += 3
                return _mixed(number, quotient(self.whole((above,)), self.whole((below,))))
        return number

    def group(self, token: Token) -> Expr:
        inner = with_shared_unit(self.whole(token.parts[0]))
        if self.next.kind is Kind.SUBSCRIPT:
            if not isinstance(inner, Symbol):
                raise NotAnExpressionError  # the limits of an integral
            return Symbol(inner.name + self.decorations(), start=token.start, end=self.last.end)
        if token.text == "|":
            return Call("abs", inner, start=token.start, end=token.end)
        if isinstance(inner, Number | Symbol | Measured):
            return inner
        return replace(inner, start=token.start, end=token.end)

    def fraction(self, token: Token) -> Expr:
        above, below = token.parts
        name = f"{flat_text(above)}/{flat_text(below)}"
        if _DERIVATIVE.fullmatch(name) and not any(t.kind is Kind.SUBSCRIPT for t in below):
            return Symbol(name, start=token.start, end=token.end)
        numerator = self.whole(above)
        unit = read_whole_unit(below) if below and not symbols_in(numerator) else None
        if unit and (below[0].style is Style.UPRIGHT or len(unit.text) > 2):
            inverse = tuple((name, -exponent) for name, exponent in unit.factors)
            per = Unit(inverse, f"/{unit.text}")
            return Measured(numerator, per, start=token.start, end=token.end)
        return replace(quotient(numerator, self.whole(below)), start=token.start, end=token.end)

    def root(self, token: Token) -> Expr:
        if not token.parts:
            return self.barless_root(token)
        index, radicand = token.parts
        inner = self.whole(radicand)
        if not index:
            return Call("sqrt", inner, start=token.start, end=token.end)
        exponent = quotient(exact(1, token.start), self.whole(index))
        return Power(inner, exponent, start=token.start, end=token.end)

    def barless_root(self, token: Token) -> Expr:
        """With no bar to end it, √ covers one factor or the rest of the product."""
        rest = Parser(self.tokens[self.at :], *self.below())
        if self.next.kind is Kind.GROUP:
            return Call("sqrt", self.atom(), start=token.start, end=self.last.end)
        factors = [Factor("×", rest.factor())]
        while joiner := rest.joiner():
            factors.append(Factor(joiner, rest.factor()))
        self.at += rest.at
        near = Call("sqrt", factors[0].expr, start=token.start, end=factors[0].expr.end)
        far = Call("sqrt", join_factors(factors), start=token.start, end=self.last.end)
        return either(join_factors([Factor("×", near), *factors[1:]]), far)

    def call(self, name: str, token: Token) -> Expr:
        if name == "log":
            name = self.log_base()
        exponent = self.take() if self.next.kind is Kind.SUPERSCRIPT else None
        if exponent and flat_text((exponent,)) == "-1" and name in ("sin", "cos", "tan"):
            name, exponent = f"a{name}", None
        rest = Parser(self.tokens[self.at :], *self.below())
        argument = rest.function_argument()
        self.at += rest.at
        call: Expr = Call(name, argument, start=token.start, end=self.last.end)
        if exponent is None:
            return call
        if not exponent.parts:
            raise NotAnExpressionError
        return Power(call, self.whole(exponent.parts[0]), start=call.start, end=call.end)

    def log_base(self) -> str:
        following = token_at(self.tokens, self.at + 1)
        flat = self.next.kind is Kind.NUMBER and not self.next.spaced
        if self.next.kind is Kind.SUBSCRIPT or (flat and following.kind is Kind.GROUP):
            if (base := flat_text((self.take(),))) not in _LOG_BASES:
                raise NotAnExpressionError
            return _LOG_BASES[base]
        return "log"

    def function_argument(self) -> Expr:
        """A bracket, or the factors that stand close: sin 2θ, cos 8π/9."""
        if self.next.kind is Kind.GROUP:
            return self.atom()
        factors = [self.factor()]
        while self.next.kind is Kind.WORD and not isinstance(factors[-1], Measured):
            word = self.next
            if function_name(word) or is_prose(word) or is_times(word) or word.edge:
                break
            factors.append(self.factor())
        argument = product(factors)
        if self.next.is_operator("/") and isinstance(factors[-1], Pi):
            self.take()
            return quotient(argument, self.factor())
        return argument

    def word(self) -> Expr:
        token = self.take()
        if is_prose(token):
            return self.raised(self.phrase(token))
        if token.text[0] in "°%":
            raise NotAnExpressionError
        if token.text == "pi":
            return self.raised(Pi(start=token.start, end=token.end))
        text = token.text
        if text in _NAME_PREFIXES and self.next.kind is Kind.WORD:
            text += self.take().text
        if len(text) > 3 and text[-3:] in ("sin", "cos", "tan"):  # Wsinα, typed with no space
            return product([*self.letters(text[:-3], token), self.call(text[-3:], token)])
        *leading, last = self.letters(text, token)
        if isinstance(last, Symbol):
            last = Symbol(last.name + self.decorations(), start=last.start, end=self.last.end)
        return product([*leading, self.raised(last)])

    def letters(self, text: str, token: Token) -> list[Expr]:
        """``EI`` is E times I, unless the passage uses it as a name."""
        pieces = [piece for piece in text.split("x") if piece]
        if self.vocabulary.x_is_times and pieces not in ([], [text]) and "max" not in text:
            return [letter for piece in pieces for letter in self.letters(piece, token)]
        whole = text in self.vocabulary.names or (text.isupper() and token.style is Style.UPRIGHT)
        names = [text] if whole else re.findall(r"[ΔΣ]?.[\u0300-\u036f\u20d7]?", text)
        start, end = token.start, self.last.end
        return [
            Pi(start=start, end=end) if name == "π" else Symbol(name, start=start, end=end)
            for name in names
        ]

    def decorations(self) -> str:
        """The subscripts and primes after a letter, with primes last."""
        label = primes = ""
        while True:
            token = self.next
            flat_index = token.kind is Kind.NUMBER and not token.spaced and token.text.isdigit()
            if token.kind is Kind.SUBSCRIPT or (flat_index and not label):
                label += flat_text((token,)).replace(",", "")
            elif token.text in ("'", "%"):
                primes += token.text
            elif token.kind is Kind.SUPERSCRIPT and flat_text((token,)) == "×":
                primes += "*"
            else:
                return label + primes
            self.take()

    def phrase(self, first: Token) -> Expr:
        words = [first.text]
        while not (self.next.edge and self.next.style is Style.ITALIC):
            token, following = self.next, token_at(self.tokens, self.at + 1)
            inside = token.kind is Kind.WORD or (token.text in "-'" and not token.spaced)
            if not is_prose(token) and not (inside and not self.done and is_prose(following)):
                break
            if self.take().kind is Kind.WORD:
                words.append(token.text)
        name = " ".join(words)
        name = name.lower() if len(name) > 3 else name
        return Symbol(name + self.decorations(), start=first.start, end=self.last.end)


def is_remark(group: Token) -> bool:
    """A bracket that comments and does not multiply: (tension), (r = d/2), (-)."""
    inner = group.parts[0]
    if any(token.kind is Kind.RELATION for token in inner):
        return True
    if not any(token.kind in (Kind.WORD, Kind.NUMBER) or token.parts for token in inner):
        return True
    computes = any(token.is_operator("+×/·") or token.parts for token in inner)
    if computes or not any(is_prose(token) for token in inner):
        return False
    return inner[0].kind is not Kind.NUMBER or read_unit(inner, 1, Vocabulary()) is None


def _is_label(word: Token) -> bool:
    return word.style is Style.UPRIGHT or word.text.endswith("s")


def _is_proper(above: str, below: str) -> bool:
    digits = above + below
    if not (above and below and digits.isascii() and digits.isdigit() and len(digits) < 5):
        return False
    return int(above) < int(below)


def _mixed(whole: Number, part: Expr) -> Expr:
    return Sum((whole, part), start=whole.start, end=part.end)
