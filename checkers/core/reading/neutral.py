"""The words that cannot change a model.

A statement is solved only if every word in it is accounted for: by the topic that solves it, or
by these lists. So a word belongs here only if no formula depends on its presence. "Hollow",
"tapered", "suddenly", "each" and "not" must never be added.
"""

from __future__ import annotations

from checkers.core.reading.scenery import MATERIALS, THINGS
from checkers.core.reading.words import stems

ASKING = stems("find determine calculate compute estimate evaluate obtain what how predict specify")

# Words that open a clause or phrase which qualifies the question and is not its subject.
SUBORDINATING = stems("""
    if when whenever while where whereas assuming assume given taking take using use considering
    consider for with under at in on by from according based as after during since so that which
    neglecting ignoring without per provided suppose to until till before
""")

LINKING = stems("""
    is are was were be been being will would shall should must can could may might has have had
    does do did equals equal becomes become comes
""")

ALTERING = stems("multiplies changes increases decreases")

PREPOSITIONS = stems("""
    of in on at to for with by from into onto through throughout over under across along between
    about around upon against within via during per as than towards toward
""")

_GRAMMAR = stems("""
    a an the this that these those it its they them their there here and or but also then thus
    hence therefore so such which whose who where when while whereas if what how much many one
    we you your i he she his her us our any some both s etc ie eg viz respectively since because
    only just now still itself own very quite well already currently presently until till order
    out up whenever once
""")

_TASK = stems("""
    assume assumption take taken taking use using used consider given give gives gave suppose let
    known know find found state stated express expressed answer value magnitude amount approximate
    approximately approx nearly near nearest closest close about roughly around most following
    follows correct option choose chosen select selected selection according accordance based
    basis apply applied application applicable data detail particular specification specified
    specify property parameter question problem case condition situation term unit si numerical
    method approach formula equation relation relationship law rule theory principle analysis
    calculation result resulting corresponding correspond expected expect likely required require
    requirement need needed necessary desired desire wanted want wish suitable appropriate proper
    adequate sufficient enough recommended recommend proposed intended meant purpose certain
    typical ordinary usual usually common standard conventional simple plain normally general
    provided provide available possible able capable capability designed design designer sized
    checked check tested test testing trial experiment measured measure measurement observed
    observe observation recorded record reported report read reading indicated indicate show
    shows showed noted note quoted listed lists catalogue catalog datasheet handbook table
    manufacturer maker supplier estimated treat treated regarded modelled modeled model idealised
    idealized represented represent described defined called named labelled marked say says work
    working worked operate operating operation service duty run running ran function perform
    performance made make making built build construct constructed fabricated manufactured formed
    form consist consisting comprise comprising composed contain containing having hold held
    holding keep kept maintain maintained remain remaining stay carry carried carries support
    sustain withstand resist bear bears borne subject subjected experience undergo undergoes
    undergoing act acting exert exerted impose imposed induce induced develop developed produce
    produced cause caused create created generate generated occur occurring arise arising set
    setting attain attained reach reached achieve achieved get gets got see sees seen transmit
    deliver delivered receive received supply supplied drive drives driven drove powered connect
    connected attach attached mount mounted fit fitted install installed place placed put
    located equipped employ employed join joined fasten fastened secure secured serve handle
    pass passing go goes going come lie lies exist present involve involved ensure avoid prevent
    limit limited restricted restrict exceed exceeding due owing allowable maximum steady steadily
    constant uniform static gradually slowly continuous continuously straight homogeneous
    isotropic linear linearly elastic prismatic pure purely ideal theoretical theoretically
    nominal actual exactly exact direct directly entire whole complete full fully single long
    short small large big heavy light lightly high low good commercial industrial domestic
    modern old particular way manner means type kind grade size dimension point place
    everywhere overall total rating capacity together firmly securely job task help happens horizontal
    vertical above said asked tell told learn think decide plan propose consult verify confirm
    assess examine study investigate analyse analyze review quote claim offer accept
    acceptable tolerate tolerable satisfy satisfactory meet suit comply call demand dictate
    convey send sent furnish draw consume look appear seem prove
    spend try attempt aim seek intend hope buy bought purchase sell
    sold stock ordered chosen picked adopt adopted specified established derived deduced inferred
    identified detected registered logged monitored displayed published tabulated assigned
    allied respective associated related relevant appropriate consequent subsequent
    really simply merely basically essentially effectively practically virtually sufficiently
    reasonably fairly rather somewhat slightly almost always often normally typically generally
    perfectly perfect precise precisely accurate accurately careful
    carefully properly correctly smoothly evenly tightly snugly neatly readily easily safely
    important useful practical realistic reasonable sensible obvious clear brand sturdy stout
    massive tiny huge compact slim modest moderate medium enormous little fine nice special
    specially custom existing spare ready stated following aforementioned foregoing information
    effect fact instance example regard respect context course reference view
    throughout overall extent lying sitting
    sits standing stands situated positioned arranged laid aligned oriented housed
    coupled linked fed equipped supplied furnished machined produced shaped
""")

# Ordinary doings. Where one matters, the statement also gives an amount for it, which must be used.
_ACTIONS = stems("""
    move travel flow stream blow pump pour fill store hang hung suspend lift hoist pull push press
    warm cool slow turn swing slide glide fly sail steer strike hit bring brought
    release emerge issue discharge feed burn absorb take give gave draw drew sit stand
    wind wound wrap tighten grip mesh engage mate touch contact
    surround expose circulate transport haul tow carry continue finish
    add added lets takes stick sticks protrude possess exhibit display local actually
    comprise consist entail warrant justify guarantee succeed manage attain obtain
    convey impart exert inflict incur suffer accommodate
    motion far before including include included account superposed superimposed survive endure
    last lasts pair anywhere somewhere nonzero centric counting immersion gently spot axes
    present presently currently way gives comes becomes turns out thereby whereby wherein herein
    too thereafter afterwards subsequently eventually quickly briefly
    whether though although even yet nevertheless however moreover furthermore
    can could us please kindly note noting recall remember knowing
    stay stays remains obey obeying governed behave acts serves uses utilises utilizes
    off away down back next again now soon later already yet even likewise similarly
    respectively like namely viz hence
""")

# Names of quantities. They are harmless in passing, but beside a number or at the head of the
# question they say what is meant, and the topic must know them.
MEASURES = stems("""
    force stress strain speed length diameter width thickness depth height area volume mass weight
    power torque moment pressure temperature energy time angle distance strength modulus factor
    coefficient ratio rate number life frequency density stiffness efficiency heat
    span work discharge feed lift travel pull deflection deform tension friction flow gravity acceleration period
""")

NEUTRAL = (
    _GRAMMAR | ASKING | LINKING | PREPOSITIONS | _TASK | _ACTIONS | MATERIALS | THINGS
) - MEASURES

# Phrases that are harmless whole, though their words alone are not.
HARMLESS_PHRASES = (
    "without|before|against|no|not fail|yield|breaking|damage|fracture, same material, "
    "no loss, without loss, no other information, two ends|sides|supports, room temperature, "
    "concentric force, fore aft, increase|decrease|change from, rests on, normal operation|service|running|conditions"
)

# Phrases that may change a model, though each of their words is neutral.
UPSETTING_PHRASES = "both|either side|face, both ends, laid|lying|turned side, speeding"

# Words that pick one of several like things. Only a phrase that is really used accounts for them.
QUALIFIERS = stems("""
    inner outer minimum mean initial final left right increase decrease change first second larger
    smaller upper lower free centre hot cold inlet outlet each per half other same vary between
""")

# What a question that sets two states of one thing side by side is told in.
COMPARING = stems("""
    increase decrease change changed new initial old same other another second first else unchanged
    unaltered all identical ratio factor times percent replace but instead two everything
    altered modified redesigned compared relative previous former latter earlier similar except
    differ different equal multiplied simultaneously fraction things aspects respects otherwise
""")


# What an amount of each kind may be called. One that is called a length is no diameter.
CALLED = {
    "m": stems("length span diameter width thickness depth height distance deflection deform lift"),
    "Pa": stems("stress pressure strength modulus"),
    "N": stems("force weight tension strength"),
    "": stems("factor coefficient ratio efficiency strain number"),
    "N*m": stems("torque moment energy heat"),
    "J": stems("torque moment energy heat"),
    "rad/s": stems("speed frequency"),
    "m/s": stems("speed"),
    "K": stems("temperature"),
    "rad": stems("angle"),
    "s": stems("time period life"),
    "kg": stems("mass weight force"),
}
